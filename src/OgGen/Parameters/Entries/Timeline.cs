using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>
/// A series as one run of moments: the start of each period, and the dates within it. Whatever is not stated is worked out
/// afresh from the moment before, so it follows a change to an index or to one band. Each method saves to the series.
/// </summary>
internal sealed class Timeline(Series series, Uprating uprating)
{
    private readonly List<Moment> moments =
    [
        .. series.Cells.Select((cell, slot) => new Moment(slot, 0, cell)).Concat(series.Dated)
            .OrderBy(moment => moment.Slot)
            .ThenBy(moment => moment.Day),
    ];

    public void Refill()
    {
        if (moments[0].Cell.Mark == Mark.Absent && moments.Find(moment => moment.Cell.Mark != Mark.Absent) is { } first)
        {
            Put(0, uprating.Carry(first.Cell, null));
        }

        var hasBase = false;
        for (var i = 1; i < moments.Count && moments[0].Cell.Mark != Mark.Absent; i++)
        {
            var (before, cell) = (moments[i - 1], moments[i].Cell);
            hasBase |= before.Cell.Mark == Mark.Stated;
            if (hasBase || cell.Mark == Mark.Absent)
            {
                var grown = uprating.Carry(before.Cell, hasBase && moments[i].Day == 0 ? before.Slot : null);
                Put(i, cell.Mark == Mark.Stated ? Follow(cell, grown) : grown);
            }
        }

        moments.FindAll(moment => moment.Day == 0).ForEach(moment => series.Cells[moment.Slot] = moment.Cell);
        series.Dated = [.. moments.Where(moment => moment.Day != 0)];
    }

    /// <summary>Makes a value hold from a day within a period.</summary>
    public void Set(int slot, int day, ParameterValue value, bool clobber)
    {
        var at = Reach(slot, day);
        Put(at, new() { Value = value, Unrounded = value.Number, Mark = Mark.Stated });
        Forget(clobber ? at + 1 : moments.Count);
        Refill();
    }

    /// <summary>Changes some bands from a moment on, and leaves the others on their course.</summary>
    /// <returns>What stands in the way, or null.</returns>
    public string? Edit(int slot, int day, BandEdit[] edits, bool clobber)
    {
        var at = Reach(slot, day);
        var (kind, bands) = (moments[at].Cell.Value.Kind, BandsAt(at));
        if (Array.Find(edits, edit => (edit.From is null || edit.Value is null) && Find(bands, edit.Name) < 0) is { } unknown)
        {
            string[] names = [.. bands.Select(band => band.Name)];
            var hint = NearestName.Suggest(unknown.Name, names) is { Length: > 0 } nearest ? nearest
                : names.Length > 0 ? $" The bands are {Quoting.OneLine(string.Join(", ", names), 200)}."
                : "";
            return $"There is no band named {Quoting.Quote(unknown.Name)}.{hint}"
                + (unknown.Removes ? "" : $" A new one needs both \"{Band.ThresholdKey}\" and \"{Band.ValueKey(kind)}\".");
        }

        BandEdit[] added = [.. edits.Where(edit => Find(bands, edit.Name) < 0).OrderBy(edit => edit.From)];
        Change(bands, edits, (_, value) => Figure.Stated(value));
        foreach (var edit in added)
        {
            var band = new Band(edit.Name, Figure.Stated(edit.From!.Value), Figure.Stated(edit.Value!.Value));
            bands.Insert(bands.Count(other => other.From.Value <= edit.From), band);
        }

        State(at, bands);
        for (var i = at + 1; clobber && i < moments.Count; i++)
        {
            if (moments[i].Cell.Mark == Mark.Stated && BandsAt(i) is var later)
            {
                Change(later, edits, (figure, _) => figure.Carried);
                Array.ForEach(added, edit => Introduce(later, bands, Find(bands, edit.Name)));
                State(i, later);
            }
        }

        Refill();
        return bands.Count > Band.MostInSchedule ? BandReader.TooMany : null;
    }

    /// <summary>Lets go of the amounts stated after a period, so that a new rule of indexing decides them.</summary>
    public void ReleaseAfter(int slot)
    {
        var next = moments.FindIndex(moment => moment.Slot > slot) is >= 0 and var found ? found : moments.Count;
        if (moments[0].Cell.Value.Reference is not Band[])
        {
            Forget(next);
        }

        for (var i = next; i < moments.Count; i++)
        {
            if (moments[i].Cell is { Mark: Mark.Stated, Value.Reference: Band[] bands })
            {
                State(i, bands.Select(uprating.Release));
            }
        }

        // A switch before the first stated value needs an amount to start from.
        if (!moments.Take(next).Any(moment => moment.Cell.Mark == Mark.Stated))
        {
            Put(next - 1, moments[next - 1].Cell with { Mark = Mark.Stated });
        }

        Refill();
    }

    private static int Find(List<Band> bands, string name) => bands.FindIndex(band => band.Name == name);

    private static void Change(List<Band> bands, BandEdit[] edits, Func<Figure, double, Figure> change)
    {
        foreach (var edit in edits)
        {
            if (Find(bands, edit.Name) is >= 0 and var at)
            {
                bands[at] = new(edit.Name, Changed(bands[at].From, edit.From), Changed(bands[at].Value, edit.Value));
                bands.RemoveRange(at, edit.Removes ? 1 : 0);
            }
        }

        Figure Changed(Figure figure, double? value) => value is null ? figure : change(figure, value.Value);
    }

    // Thresholds of different years cannot be compared, so a new band keeps its place after the one below it.
    private static void Introduce(List<Band> later, List<Band> bands, int position)
    {
        if (bands[position] is var band && Find(later, band.Name) < 0)
        {
            var below = bands.Take(position).Select(other => Find(later, other.Name)).DefaultIfEmpty(-1).Max();
            later.Insert(below + 1, new(band.Name, band.From.Carried, band.Value.Carried));
        }
    }

    private static Cell Follow(Cell stated, Cell grown)
    {
        if (stated.Value.Reference is not Band[] bands)
        {
            return stated.IsPublished ? stated with { Unrounded = grown.Unrounded } : stated;
        }

        var known = ((Band[])grown.Value.Reference!).ToDictionary(band => band.Name);
        var followed = Array.ConvertAll(bands, band => known.TryGetValue(band.Name, out var same)
            ? new Band(band.Name, band.From.Following(same.From), band.Value.Following(same.Value))
            : band);
        return stated with { Value = new(stated.Value.Kind, 0, followed) };
    }

    private int Reach(int slot, int day)
    {
        var at = moments.FindLastIndex(moment => moment.Slot < slot || (moment.Slot == slot && moment.Day <= day));
        if (moments[at].Day != day)
        {
            moments.Insert(at + 1, new(slot, day, uprating.Carry(moments[at].Cell, null)));
            at++;
        }

        return at;
    }

    private void Forget(int from)
    {
        for (var i = moments.Count - 1; i >= from; i--)
        {
            Put(i, default);
            moments.RemoveRange(i, moments[i].Day == 0 ? 0 : 1);
        }
    }

    private List<Band> BandsAt(int at) => [.. (Band[])moments[at].Cell.Value.Reference!];

    private void State(int at, IEnumerable<Band> bands) =>
        Put(at, new() { Value = new(moments[at].Cell.Value.Kind, 0, bands.ToArray()), Mark = Mark.Stated });

    private void Put(int at, Cell cell) => moments[at] = moments[at] with { Cell = cell };
}
