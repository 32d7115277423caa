using System.CommandLine;

namespace OgGen.Commands.Calc;

/// <summary><c>--vars a,b</c> or <c>--vars all</c>.</summary>
internal sealed class VariablesOption : Option<string>
{
    private readonly Model model;

    public VariablesOption(Model model)
        : base("--vars")
    {
        this.model = model;
        Description = $"The variables to write{(model.Schema.Id is { } id ? $" after {id}" : "")}, or all. "
            + "By default, the weight and the main results.";
        HelpName = "a,b|all";
    }

    /// <summary>The columns asked for, with the id first and none twice.</summary>
    public Column[] Read(ParseResult parsed)
    {
        var names =
            parsed.GetValue(this)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        IEnumerable<Column?> columns = names switch
        {
            null =>
                model.Results ?? (IEnumerable<Column?>)[model.Weight, model.Income, .. model.Totalled, model.DisposableIncome],
            [] => throw new InputException(
                $"--vars names no variable. Give a list such as {model.Weight},{model.Totalled[0]}, or all."),
            _ => names.SelectMany(Named),
        };
        return [.. columns.Prepend(model.Schema.Id).OfType<Column>().Distinct()];
    }

    private IEnumerable<Column> Named(string name)
    {
        try
        {
            return name.Equals("all", StringComparison.OrdinalIgnoreCase)
                ? model.Variables.Where(column => column.Kind != ColumnKind.Intermediate)
                : [model.Variable(name)];
        }
        catch (InputException unknown)
        {
            throw new InputException($"--vars: {unknown.Message}", unknown);
        }
    }
}
