using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting.Kernels;

/// <summary>What one kernel is given: structs of parameter values when it is bound, and tiles when it runs.</summary>
internal sealed class Signature
{
    public Signature(EntryModel entry, KernelKind kind)
    {
        (Entry, Kind) = (entry, kind);
        var values = entry.Values.Select(given => (given.Type, given.Name)).ToList();
        var directions = values.Select(given => (given.Type, Name: given.Name + "Direction"));
        Values = [.. values.Concat(kind == KernelKind.Derivative ? directions : [])
            .Select(given => (given.Type, Names.Take(given.Name)))];
        OtherRecords = [.. entry.Tables.Skip(1).Select(table => (table.Records, Names.Take(table.Name + "Records")))];
        List<(string Name, string Tile)> tiles =
            [.. entry.Tables.Select((table, i) => (table.Name, i == 0 ? "tile" : $"beside[{CSharpText.Literal(i - 1)}]"))];
        tiles.AddRange(IsDerivative ? [(entry.Tables[0].Name + "Slopes", "tile.Directions")] : []);
        Views = [.. tiles.Select(view => new View(Names.Take(view.Name), view.Tile))];
    }

    /// <summary>The same kernel, for a part of it that has tables of its own.</summary>
    public Signature(Signature whole, IReadOnlyList<View> views) =>
        (Entry, Kind, Names, Values, OtherRecords, Views) =
            (whole.Entry, whole.Kind, whole.Names, whole.Values, whole.OtherRecords, views);

    public EntryModel Entry { get; }

    public KernelKind Kind { get; }

    public bool IsDerivative => Kind != KernelKind.Results;

    public Names Names { get; } = new();

    public IReadOnlyList<(TermType Type, string Name)> Values { get; }

    /// <summary>The records that are bound, to be used beside those that the kernel is run on.</summary>
    public IReadOnlyList<(string Type, string Name)> OtherRecords { get; }

    /// <summary>One for each table.</summary>
    public IReadOnlyList<View> Views { get; }

    public string Class => $"{Entry.Name}{(IsDerivative ? Kind.ToString() : "")}Kernel";

    public string BaseClass => IsDerivative ? "global::OgGen.DerivativeKernel" : "global::OgGen.Kernel";

    public IEnumerable<string> ValueParameters => Values.Select(given => $"in {given.Type.Name} {given.Name}");

    public IEnumerable<string> RecordParameters => OtherRecords.Select(other => $"{other.Type} {other.Name}");

    public string Parameters => string.Join(", ", ValueParameters.Concat(RecordParameters));

    public string Arguments =>
        string.Join(", ", Values.Select(given => given.Name).Concat(OtherRecords.Select(other => other.Name)));

    public string Cell(Cell cell) => $"{Views[cell.Table].Name}.{cell.Column.Member}";

    public string EachView(Func<View, string> text) => string.Join(", ", Views.Select(text));
}

/// <summary>A struct laid over a tile, whose fields are one record, or one vector of records, of each column.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Tile">The C# of its tile.</param>
internal sealed record View(string Name, string Tile)
{
    public string Type(VectorSyntax? width) =>
        char.ToUpperInvariant(Name.TrimStart('@')[0]) + Name.TrimStart('@').Substring(1) + (width?.Suffix ?? "Scalar");

    public string Open(VectorSyntax? width) => $"ref View<{Type(width)}>({Tile})";

    public string Advance(string records) => $"{Name} = ref Skip(ref {Name}, {records})";
}
