using OgGen.Data;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>Reads a model's data as it declares them.</summary>
internal sealed class DataLoader(Model model, DataRequest request)
{
    private bool IsDefault => request.Source is null;

    private DefaultData Default => model.Data ?? throw new InputException(
        $"{model.Title} has no data of its own. Name a file of {model.Words.Records} with --data.");

    private string Path => request.Source ?? ShippedFile.PathOf(Default.Name);

    /// <summary>The first kind of record.</summary>
    public IEnumerable<Microdata> Read()
    {
        var (name, year) = IsDefault ? (Default.Name, Default.Year) : (request.Source!, request.Year);
        if (IsDefault && Default.Create is { } create)
        {
            var created = create();
            (created as EntitySet)?.Arrange();
            yield return Aged(new(model.Rules.Hold(created), year, name) { IsBuiltIn = true });
            yield break;
        }

        // A group's members may be anywhere in a file, so these come as one batch.
        if (model.Entities is { } entities)
        {
            var read = EntityData.Read(Path, entities, request.Reading);
            yield return Aged(new(model.Rules.Hold(read.Records), year, name)
            {
                Place = row => read.Place(entities.Entities[0], row),
                Warnings = read.Warnings,
            });
            yield break;
        }

        using var reader = RecordReader.Open(Path, model.Schema, request.Reading);
        foreach (var batch in reader.ReadBatches(IsDefault ? int.MaxValue : request.BatchSize, model.Rules.Records[0].Create))
        {
            yield return Aged(
                new(model.Rules.Hold(batch.Records), year, name) { Place = batch.Place, Warnings = reader.Warnings });
        }
    }

    /// <summary>Adds what the declaration says of any data: the further kinds of record, their aging and the check.</summary>
    public IEnumerable<Microdata> Complete(IEnumerable<Microdata> batches)
    {
        List<RecordReader> readers = [];
        try
        {
            foreach (var batch in batches)
            {
                if (readers.Count == 0 && model.Rules.Records.Count > 1 && File.Exists(Path))
                {
                    readers.AddRange(
                        model.Rules.Records.Skip(1).Select(kind => RecordReader.Open(Path, kind.Schema, request.Reading)));
                }

                yield return Checked(Joined(batch, readers));
            }
        }
        finally
        {
            readers.ForEach(reader => reader.Dispose());
        }
    }

    private Microdata Joined(Microdata data, List<RecordReader> readers)
    {
        RecordSet[] others =
        [
            .. readers.Select((reader, i) => reader.ReadBatches(Math.Max(data.Count, 1), model.Rules.Records[i + 1].Create)
                .First().Records),
        ];
        data = data with
        {
            Records = model.Rules.Records.Count > 1 ? model.Rules.Hold(data.Records.First, others) : data.Records,
            Growth = data.Growth is { } growth ? growth with { Columns = model.Aging } : null,

            // One kind's columns may look like misspellings of another's.
            Warnings =
            [
                .. data.Warnings.Concat(readers.SelectMany(reader => reader.Warnings)).Where(warning => readers.Count == 0
                    || !model.Variables.Any(
                        column => warning.Contains($"\"{column.Name}\", is ignored", StringComparison.Ordinal))),
            ],
        };
        if (!IsDefault)
        {
            return data;
        }

        model.Impute?.Invoke(data.Records);
        return data with { Description = Default.Description, Notes = Default.Caveat is { } caveat ? [caveat] : [] };
    }

    private Microdata Aged(Microdata data)
    {
        var weights = IsDefault && Default.Weights is { } file ? Weights(file, data) : null;
        if (weights is null && (model.OwnGrowth is null || !(IsDefault || request.IsAged)))
        {
            return data;
        }

        var factors = model.OwnGrowth ?? new GrowthTable(data.Year, ["none"], [[1]]).ContinuedTo(Projection.Horizon);
        return data with
        {
            Growth = weights is null
                ? new(factors)
                : new(factors) { Weights = year => weights.For(year), LastYear = weights.LastYear },
        };
    }

    private static YearlyWeights Weights(string file, Microdata data)
    {
        using var reader = TableReader.Open(ShippedFile.PathOf(file));
        return YearlyWeights.Read(reader) is var weights && weights.Count == data.Count
            ? weights
            : throw new InputException(
                Invariant($"{file} has {weights.Count} rows of weights, but {data.Name} has {data.Count}. Give a row for each."));
    }

    private Microdata Checked(Microdata data)
    {
        try
        {
            if (model.Check is { } check)
            {
                data.Records.First.ForEachTileAsStored(
                    check.Run, new() { CancellationToken = request.Reading?.CancellationToken ?? default });
            }

            return data;
        }
        catch (RecordException refusal)
        {
            throw new InputException($"{data.PlaceOf(refusal.Index)}: {refusal.InnerException?.Message}", refusal);
        }
    }

    /// <summary>Checks records that were not read from a file.</summary>
    public static Microdata Check(Model model, Microdata data) => new DataLoader(model, new(data.Name, data.Year)).Checked(data);
}
