return OgGen.Cli.Tool.Bench.Run(args);
