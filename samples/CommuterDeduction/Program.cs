return OgGen.Commands.Toolbench.Run(CommuterDeduction.Declaration.Model, args);
