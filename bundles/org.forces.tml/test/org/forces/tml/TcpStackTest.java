package org.forces.tml;

class TcpStackTest extends StackContract {
    @Override
    Stack stack() {
        return Stack.TCP;
    }

    @Override
    int manyFes() {
        return 20;
    }

    @Override
    protected TmlOptions options() {
        return TmlOptions.DEFAULT.withStack(Stack.TCP);
    }
}
