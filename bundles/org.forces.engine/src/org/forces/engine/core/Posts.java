package org.forces.engine.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** The tasks that other threads hand to an engine's LFBs. Each waits in the lane of its LFB, and moves with it. */
final class Posts {
    private static final int MOST = 4096;

    private final Semaphore room = new Semaphore(MOST);

    final class Post {
        private final Node node;
        private final Runnable task;

        private Post(Node node, Runnable task) {
            this.node = node;
            this.task = task;
        }

        /** The thread that runs the node's lane calls this. */
        void run() {
            room.release();
            if (node.installed) {
                node.run(_ -> task.run());
            }
        }
    }

    /** Any thread may call this. False if too many are waiting. */
    synchronized boolean add(Node node, Runnable task) {
        boolean hasRoom = room.tryAcquire();
        if (hasRoom) {
            enqueue(new Post(node, task));
        }
        return hasRoom;
    }

    /** Runs a change that may give nodes other lanes than these. No other thread runs a lane meanwhile. */
    synchronized void follow(List<Lane> lanes, Runnable change) {
        List<Post> waiting = new ArrayList<>();
        for (Lane lane : lanes) {
            waiting.addAll(lane.posted);
            lane.posted.clear();
        }
        try {
            change.run();
        } finally {
            waiting.forEach(Posts::enqueue);
        }
    }

    private static void enqueue(Post post) {
        post.node.lane.posted.add(post);
        post.node.lane.wake();
    }
}
