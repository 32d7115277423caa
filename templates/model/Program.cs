return OgGen.Commands.Toolbench.Run(MyModel.Declaration.Model, args);
