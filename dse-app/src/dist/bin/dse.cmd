@echo off
rem Runs ReliDSE. Options for Java, such as -Xmx4g, go in DSE_JAVA_OPTS or JAVA_OPTS.
setlocal
set "DSE_JAVA=java"
if defined JAVA_HOME set "DSE_JAVA=%JAVA_HOME%\bin\java"
"%DSE_JAVA%" %JAVA_OPTS% %DSE_JAVA_OPTS% -cp "%~dp0..\lib\*" org.relidse.cli.Main %*
exit /b %ERRORLEVEL%
