using OgGen.Json;

namespace OgGen.Schemas;

/// <summary>The checks that need a document's defaults to be filled first.</summary>
internal static class DefaultsCheck
{
    /// <summary>
    /// In an extended parameter the first entry of each series and all filled ones must pass; then come the arrays.
    /// </summary>
    /// <param name="schema">The document.</param>
    /// <param name="tables">Its filled defaults.</param>
    /// <param name="faults">Where faults go.</param>
    /// <param name="isFilled">Which tables could be filled: the build does not know the rates of indexed parameters.</param>
    public static void Run(
        ParameterSchema schema, EntryTable[] tables, FaultList faults, Func<ParameterDefinition, bool>? isFilled = null)
    {
        var checker = new Checker(schema, new(schema.AllLabels, tables), faults);
        foreach (var definition in schema.Definitions.Where(definition => definition.Defaults.IsExtended))
        {
            checker.CheckEntries(definition, tables[definition.Index], PlaceFinder(schema, definition), (series, slot) =>
                IsCheckedOnLoading(definition, series, slot));
        }

        foreach (var definition in schema.ArrayFirst && faults.Errors.Count == 0 ? schema.Definitions : [])
        {
            var table = tables[definition.Index];
            if (isFilled?.Invoke(definition) == false)
            {
                Filling.Fill(table = table.Clone(table.Axis), null, null);
            }

            if (!IsPlainlyFull(schema, definition, table))
            {
                Arrays.Build(definition, table.Entries(schema.AllLabels), label => label.Points, out var problem);
                faults.Errors.AddRange(problem is null ? [] : [NoArray(definition, problem)]);
            }
        }
    }

    public static bool IsCheckedOnLoading(ParameterDefinition definition, int series, int slot)
    {
        var stated = definition.Defaults.Series[series];
        return stated.HasPeriods
            && (slot >= stated.Cells.Length || stated.Cells[slot].Mark != Mark.Stated || slot == stated.First());
    }

    /// <summary>Finds where the default with some labels is written, or else the parameter's name.</summary>
    public static Func<ParameterValue[], JsonPlace> PlaceFinder(ParameterSchema schema, ParameterDefinition definition)
    {
        Dictionary<string, JsonPlace>? places = null;
        return key => (places ??= FindPlaces()).TryGetValue(ValueObject.Describe(schema.AllLabels, key), out var place)
            ? place
            : definition.Place;

        Dictionary<string, JsonPlace> FindPlaces()
        {
            var reader = new ValueReader(schema.AllLabels, definition.Name, definition.Type, definition.Dimensions, new())
            {
                Axis = schema.LabelToExtend,
            };
            var values = definition.Declaration["value"] is { } written ? reader.ReadAll(written) : [];
            return values.GroupBy(value => value.DescribeLabels()).ToDictionary(same => same.Key, same => same.Last().Place);
        }
    }

    private static ParameterFault NoArray(ParameterDefinition definition, string problem) =>
        new(definition.Name, definition.Place, $"Under array_first the defaults must make an array, but {problem}.")
        {
            Kind = FaultKind.BadValue,
        };

    // Filled series are distinct and have no gaps, so counting them is enough.
    private static bool IsPlainlyFull(ParameterSchema schema, ParameterDefinition definition, EntryTable table)
    {
        var others = Array.FindAll(definition.UsedLabels, label => label.Index != schema.LabelToExtend?.Index);
        return definition.Dimensions == 0
            && table.Series.TrueForAll(
                series => series.HasPeriods && Array.TrueForAll(others, label => !series.Key[label.Index].IsNull))
            && table.Series.Count == others.Aggregate(1.0, (count, label) => count * (label.Points?.Length ?? 0));
    }
}
