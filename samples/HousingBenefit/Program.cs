return OgGen.Commands.Toolbench.Run(HousingBenefit.Declaration.Model, args);
