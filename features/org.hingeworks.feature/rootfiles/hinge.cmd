@echo off
rem The start script for Windows; see hinge --help. It keeps no cache, and so starts more slowly.
setlocal
set "home=%~dp0"
set "home=%home:\=/%"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "dropins=%home%dropins"
if defined HINGEWORKS_DROPINS set "dropins=%HINGEWORKS_DROPINS%"
set "caches=%LOCALAPPDATA%\hingeworks"
if defined HINGEWORKS_CACHE set "caches=%HINGEWORKS_CACHE%"
set "jars=%home%plugins/*;%dropins%/*"
set options=-Dguice_bytecode_gen_option=DISABLED "-Dlog4j.configuration=file:%home%log4j.properties" %HINGEWORKS_JAVA_OPTS%
set main=org.hingeworks.cli.Main
if "%~2"=="--help" goto plain
if "%~2"=="-h" goto plain
if "%~1"=="workbench" goto workbench
if "%~1"=="classpath" goto classpath
if "%~1"=="lsp" set main=org.hingeworks.dsl.ide.lsp.Server

:plain
"%java%" -XX:+UseSerialGC %options% -cp "%jars%" %main% %*
exit /b %errorlevel%

:classpath
for %%p in (1) do <nul set /p "=%jars%"
exit /b 0

:workbench
set "workspace=%USERPROFILE%\Hingeworks"
if "%~2"=="-data" set "workspace=%~3"
set "bundles=org.eclipse.equinox.simpleconfigurator@1:start"
for %%j in ("%dropins%\*.jar") do call set "bundles=%%bundles%%,reference:file:%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
"%java%" -Xms256m %options% "-Dhingeworks.root=%home%." "-Dosgi.bundles=%bundles%" ^
  -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=file:%home%configuration/" ^
  -jar "%launcher%" -nosplash -clean -configuration "%caches%\workbench" -data "%workspace%"
exit /b %errorlevel%
