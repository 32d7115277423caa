using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting;

/// <summary>Writes <c>DeclareX</c>, which gives a top rule to the tools that know no model.</summary>
internal static class ModelEmitter
{
    public static GeneratedSource Emit(EntryModel entry, IEnumerable<ParametersModel> parameters)
    {
        TableModel[] tables = [.. entry.IsGrouped ? entry.Tables.Take(1) : entry.Tables];
        string[] values = [.. entry.Values.Select(given => $"law.Values<{given.Type.Name}>()")];
        string[] directions = [.. entry.Values.Select(given => $"direction.Values<{given.Type.Name}>()")];
        string[] beside = [.. tables.Skip(1).Select(table => $"records.Get<{table.Records}>()")];
        string Call(string suffix, params string[][] arguments) =>
            $"Bind{entry.Name}{suffix}({string.Join(", ", arguments.SelectMany(some => some))})";

        var code = CodeWriter.StartFile();
        using (code.Surroundings(entry.Type))
        using (code.Block(entry.Type.Header))
        {
            code.Line($"/// <summary><c>{entry.Name}</c> with its parameters and records, to declare a model with.</summary>");
            using (code.Block(
                $"{entry.Accessibility} static global::OgGen.Analysis.ModelRules Declare{entry.Name}() => new()", "};"))
            {
                WriteList(code, "Parameters", parameters.Select(Part));
                if (parameters.Any(one => one.Labels.Any(label => label.DateArgument is not null)))
                {
                    code.Line("HasDates = true,");
                }

                WriteList(code, "Records", tables.Select(table => table.Records).Select(
                    type => entry.IsGrouped
                        ? $"global::OgGen.Analysis.RecordKind.Of({type}.Entities)"
                        : $"new({type}.Columns.Schema, static count => new {type}(count), static records => "
                            + $"(({type})records).Clone())"));
                code.Line($"Bind = static (law, records) => {Call("", values, beside)},");
                code.Line("BindDerivative = static (law, direction, records) => direction is null");
                code.Line($"    ? {Call("Derivative", values, beside)}")
                    .Line($"    : {Call("Derivative", values, directions, beside)},");
                code.Line($"Describe = Describe{entry.Name},");
            }
        }

        return new($"{entry.Type.HintName}.{CSharpText.Name(entry.Name)}.Model.g.cs", code.ToString());
    }

    private static string Part(ParametersModel model) =>
        $"static setup => setup.Create({model.Schema}, static (set, year) => new {model.Type.FullName}(set)."
        + (model.Labels.Any(label => !label.IsInline) ? "For(year))" : $"{model.Member("Values")})");

    private static void WriteList(CodeWriter code, string property, IEnumerable<string> items)
    {
        using (code.Line($"{property} =").Line("[").Indent())
        {
            foreach (var item in items)
            {
                code.Line(item + ",");
            }
        }

        code.Line("],");
    }
}
