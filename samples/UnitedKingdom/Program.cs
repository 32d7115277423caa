return OgGen.Commands.Toolbench.Run(UnitedKingdom.Uk.Model, args);
