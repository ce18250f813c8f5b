@echo off
rem The forces command. FORCES_JAVA_OPTS adds options for the JVM.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" "@%~dp0jvm.options" %FORCES_JAVA_OPTS% "-Dforces.home=%~dp0." -jar "%~dp0forces.jar" %*
