using OgGen.Cli;

using var interruption = new Interruption();
var exitCode = Tool.Run(args, Terminal.OfProcess(interruption.Token));
return exitCode == ExitCode.Interrupted ? interruption.SignalExitCode : exitCode;
