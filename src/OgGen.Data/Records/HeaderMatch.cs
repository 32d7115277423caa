using OgGen.Text;

namespace OgGen.Data;

/// <summary>Which of a table's columns feed which inputs, and which are left over.</summary>
internal sealed class HeaderMatch
{
    private readonly Column[] inputs;
    private readonly ILookup<string, Column> byName;
    private readonly ILookup<string, Column> inputsByMember;

    public HeaderMatch(TableReader table, RecordSchema schema)
    {
        inputs = [.. schema.Columns.Where(column => column.Kind == ColumnKind.Input)];
        byName = schema.Columns.ToLookup(column => ColumnNames.Key(column.Name));
        inputsByMember = inputs.ToLookup(input => ColumnNames.Key(input.Member));
        var fed = Assign(table.Columns, inputs, schema);
        foreach (var missing in inputs.Where(input => input.IsRequired).Except(fed))
        {
            table.Require(missing!.Name);
        }

        Matches = [.. Enumerable.Range(0, fed.Length).Where(i => fed[i] is not null).Select(i => (i, fed[i]!))];
        for (var i = 0; i < fed.Length; i++)
        {
            var name = table.Columns[i];
            if (fed[i] is null && !ColumnNames.IsRowIndex(name))
            {
                Ignored.Add(name);
                if (Suspicion(name) is { } suspicion)
                {
                    Warnings.Add($"{table.Name}: Column {i + 1}, {Quoting.Quote(name)}, is ignored, {suspicion}");
                }
            }
        }
    }

    public (int Position, Column Column)[] Matches { get; }

    public List<string> Ignored { get; } = [];

    public List<string> Warnings { get; } = [];

    // An exact name beats one in another letter case, and otherwise the first column wins.
    private static Column?[] Assign(IReadOnlyList<string> names, Column[] inputs, RecordSchema schema)
    {
        var exact = names.ToList();
        var keys = exact.ConvertAll(name => schema.Find(name) is null ? ColumnNames.Key(name) : null);
        var fed = new Column?[names.Count];
        foreach (var input in inputs)
        {
            var position = exact.IndexOf(input.Name) is var found and >= 0 ? found : keys.IndexOf(ColumnNames.Key(input.Name));
            if (position >= 0)
            {
                fed[position] ??= input;
            }
        }

        return fed;
    }

    private string? Suspicion(string name)
    {
        var key = ColumnNames.Key(name);
        if (byName[key].FirstOrDefault(column => column.Kind == ColumnKind.Input) is { } repeated)
        {
            return $"because another column already gives {repeated.Name}.";
        }

        // A file of results may be read back, and those are not misspelt inputs.
        if (byName.Contains(key))
        {
            return null;
        }

        var near = inputsByMember[key].FirstOrDefault()?.Name
            ?? NearestName.Find(name, inputs.Select(input => input.Name))
            ?? inputs.Where(input => IsDecorated(name, input.Name)).MaxBy(input => input.Name.Length)?.Name;
        return near is null ? null : $"because no input has that name. If it is meant to be {near}, rename it.";
    }

    // As in e00300_x from a merge, or "Interest (e00300)".
    private static bool IsDecorated(string name, string input) =>
        name.IndexOf(input, StringComparison.OrdinalIgnoreCase) is var at and >= 0
        && (at == 0 || !char.IsLetterOrDigit(name[at - 1]))
        && (at + input.Length == name.Length || !char.IsLetterOrDigit(name[at + input.Length]));
}
