using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>Fills one parameter's entries by its rules of indexing.</summary>
/// <param name="schema">The document.</param>
/// <param name="definition">The parameter.</param>
/// <param name="changed">The indexation, if an adjustment has changed the document's.</param>
/// <param name="isIndexed">Whether the parameter grows until its first switch.</param>
/// <param name="suppliedRate">The program's rate of growth out of a position, or NaN; null if it gives none.</param>
internal sealed class Uprating(
    ParameterSchema schema, ParameterDefinition definition, Indexation? changed, bool isIndexed, Func<int, double>? suppliedRate)
{
    private readonly IndexSwitch[] switches = changed?.SwitchesOf(definition) ?? [];

    /// <summary>A parameter's defaults, filled.</summary>
    public static EntryTable Defaults(ParameterSchema schema, ParameterDefinition definition, Func<int, double>? suppliedRate)
    {
        var table = definition.Defaults.Clone(schema.LabelToExtend);
        if (definition.OwnIndex?.BaseYear is { } baseYear)
        {
            MarkPublished(table, baseYear);
        }

        new Uprating(schema, definition, null, definition.IsIndexed, suppliedRate).Fill(table);
        return table;
    }

    /// <summary>Whether its entries need more than ParamTools' filling of gaps.</summary>
    public bool NeedsTimeline(EntryTable table) =>
        definition.IsSchedule || definition.OwnIndex is not null || switches.Length > 0 || table.HasDates;

    public void Fill(EntryTable table)
    {
        if (!NeedsTimeline(table))
        {
            Filling.Fill(table, isIndexed ? suppliedRate : null, definition.Rounding);
            return;
        }

        foreach (var series in table.Series)
        {
            new Timeline(series, this).Refill();
        }
    }

    public bool Follows(string series) =>
        (isIndexed && definition.OwnIndex?.Series == series) || Array.Exists(switches, one => one.Rule?.Series == series);

    /// <summary>Why the parameter cannot be filled, if an index that it follows lacks a year.</summary>
    public string? FindGap(EntryTable table)
    {
        var first =
            table.Series.Where(series => series.HasPeriods).Select(series => series.FirstStated()).DefaultIfEmpty(-1).Min();
        for (var slot = first; slot >= 0 && slot < schema.LabelToExtend!.Points!.Length - 1; slot++)
        {
            if (RuleOutOf(slot) is { Series: { } name } rule && double.IsNaN(Factor(rule, slot)))
            {
                var year = YearAt(slot + 1);
                return $"Its value for {Quoting.Number(year)} needs the growth of {Quoting.Quote(name)} "
                    + $"in {Quoting.Number(year - rule.Lag)}, which is not known. Give the index that year.";
            }
        }

        return null;
    }

    /// <summary>What an entry comes to in the next period; with no position, later in the same one.</summary>
    public Cell Carry(in Cell cell, int? outOf)
    {
        var rule = outOf is { } slot ? RuleOutOf(slot) : null;
        var factor = rule is null ? double.NaN : Factor(rule, outOf!.Value);
        if (cell.Value.Reference is Band[] bands)
        {
            var carried = Array.ConvertAll(
                bands,
                band =>
                    new Band(band.Name, Step(band.From, definition.ThresholdsGrow), Step(band.Value, definition.AmountsGrow)));
            return new() { Value = new(cell.Value.Kind, 0, carried), Mark = Mark.Filled };
        }

        if (cell.Value.Kind == ParameterType.Real && Step(cell.Figure, grows: true) is var figure)
        {
            return new() { Value = figure.Value, Unrounded = figure.Unrounded, Mark = Mark.Filled };
        }

        return new() { Value = double.IsNaN(factor) ? cell.Value : Filling.ScaleAll(cell.Value, factor), Mark = Mark.Filled };

        Figure Step(Figure last, bool grows)
        {
            // After a freeze, growth resumes from the amount that was in force.
            if (outOf is not null && rule is null)
            {
                return new(last.Value, last.Value, Standing.Carried);
            }

            if (!grows || double.IsNaN(factor) || (factor == 1 && rule!.Series is not null))
            {
                return last.Carried;
            }

            var exact = Math.Max(Math.Min(last.Unrounded * factor, Filling.Cap), -Filling.Cap);
            var unrounded = rule!.Series is null ? Filling.ToCents(exact)
                : Math.Abs(last.Value) < Filling.Cap ? exact
                : last.Value;
            var rounding = rule.Rounding ?? definition.Rounding;
            return new(rounding?.Apply(unrounded, last.Value) ?? Filling.ToCents(unrounded), unrounded, Standing.Carried);
        }
    }

    /// <summary>Makes the numbers of a stated schedule that are indexed follow the period before.</summary>
    public Band Release(Band band) => new(
        band.Name,
        definition.ThresholdsGrow ? band.From.Carried : band.From,
        definition.AmountsGrow ? band.Value.Carried : band.Value);

    private static void MarkPublished(EntryTable table, int baseYear)
    {
        foreach (var series in table.Series)
        {
            var baseSlot = (long)baseYear - (long)table.Axis!.Points!.First.Number;
            for (var slot = Math.Max(baseSlot, series.FirstStated()) + 1; slot < series.Cells.Length; slot++)
            {
                ref var cell = ref series.Cells[slot];
                cell.IsPublished = cell.Mark == Mark.Stated;
                if (cell.Value.Reference is Band[] bands)
                {
                    var published = Array.ConvertAll(bands, band => new Band(band.Name, Publish(band.From), Publish(band.Value)));
                    cell.Value = new(cell.Value.Kind, 0, published);
                }
            }
        }

        static Figure Publish(Figure figure) => figure with { Standing = Standing.Published };
    }

    private IndexRule? RuleOutOf(int slot) =>
        Array.FindLast(switches, one => one.Slot <= slot) is { } latest ? latest.Rule
        : isIndexed ? definition.OwnIndex ?? IndexRule.AtSuppliedRates
        : null;

    private long YearAt(int slot) => (long)schema.LabelToExtend!.Points![slot].Number;

    private double Factor(IndexRule rule, int outOf) =>
        YearAt(outOf) < rule.BaseYear ? 1
        : rule.Series is null ? 1 + (suppliedRate?.Invoke(outOf) ?? double.NaN)
        : (changed ?? schema.Indexation).Series[rule.Series].FactorInto((int)(YearAt(outOf + 1) - rule.Lag));
}
