@echo off
rem Starts Saddlery on Windows, where it is untested. JAVA_HOME chooses the Java, SADDLE_JAVA_OPTS adds
rem options such as -Xmx8g, and SADDLE_DEPLOY names the folder of plug-ins.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow -Dsaddlery.prompt=true %SADDLE_JAVA_OPTS% -jar "%~dp0..\lib\saddlery-launcher.jar" %*
exit /b %ERRORLEVEL%
