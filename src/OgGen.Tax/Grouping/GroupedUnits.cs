namespace OgGen.Tax;

/// <summary>Units that a baseline has chosen and grouped, and the weighted sums of either side over a table's rows.</summary>
internal sealed class GroupedUnits
{
    private readonly Records baseline;
    private readonly int[]? members;
    private readonly bool countsPeople;
    private readonly double[] buffer;

    // Zero for a unit that is ranked but is outside the subgroup; null if there is none such.
    private readonly double[]? included;

    public GroupedUnits(Records baseline, TableOptions options)
        : this(baseline, options, options.Grouping.Apply)
    {
    }

    /// <param name="baseline">The side whose values choose and group the units.</param>
    /// <param name="options">Which units, by which income, counted how.</param>
    /// <param name="group">Groups the chosen units, given their incomes, their weights and, if people count, their sizes.</param>
    public GroupedUnits(Records baseline, TableOptions options, Func<double[], double[], double[]?, UnitGroups> group)
    {
        (this.baseline, countsPeople, members) = (baseline, options.CountPeople, options.Subgroup?.Members(baseline));
        if (options.RankAmongAllUnits && members is not null)
        {
            included = new double[baseline.Count];
            Array.ForEach(members, unit => included[unit] = 1);
            members = null;
        }

        buffer = GC.AllocateUninitializedArray<double>(baseline.Count);
        Groups = group(
            Read(baseline, options.Grouping.Variable(options.Income)),
            Read(baseline, Records.Columns.Weight),
            countsPeople ? Read(baseline, Records.Columns.People) : null);
        (Weights, Counts) = WeightsOf(baseline);
    }

    private GroupedUnits(GroupedUnits other, Records side)
    {
        (baseline, members, countsPeople, buffer) = (other.baseline, other.members, other.countsPeople, other.buffer);
        (included, Groups) = (other.included, other.Groups);
        (Weights, Counts) = WeightsOf(side);
    }

    public UnitGroups Groups { get; }

    /// <summary>What each unit's dollars are multiplied by.</summary>
    public double[] Weights { get; }

    /// <summary>What each unit adds to a count: its weight, or the people that it stands for.</summary>
    public double[] Counts { get; }

    /// <summary>The position of the row for all groups together.</summary>
    public int AllRow => Array.FindIndex(Groups.Rows, row => row.Label == UnitGroups.All);

    /// <summary>The same groups, with the weights and sizes of another side.</summary>
    public GroupedUnits WeighedAs(Records side) => ReferenceEquals(side, baseline) ? this : new(this, side);

    /// <summary>A variable's values for the chosen units.</summary>
    public double[] Read(Records side, Column variable) => Choose(side.Read(variable));

    /// <summary>The chosen units' entries in an array that has one for every unit.</summary>
    public double[] Choose(double[] values) => members is null ? values : Array.ConvertAll(members, unit => values[unit]);

    /// <summary>The reform's values less the baseline's, for the chosen units.</summary>
    public double[] Change(Records reform, Column variable)
    {
        var change = Read(reform, variable);
        var before = Borrow(baseline, variable);
        for (var i = 0; i < change.Length; i++)
        {
            change[i] -= before[i];
        }

        return change;
    }

    /// <summary>Each row's weighted total.</summary>
    public double[] Total(Records side, Column variable) => Total(Borrow(side, variable));

    public double[] Total(double[] values) => ByRow(Groups.Sum(values, Weights));

    /// <summary>Each row's count.</summary>
    public double[] Count() => ByRow(Groups.Sum(Counts));

    /// <summary>Each row's count of the units that pass a test, which is given a unit's position among those chosen.</summary>
    public double[] Count(Func<int, bool> test)
    {
        var counted = buffer.AsSpan(0, Counts.Length);
        for (var i = 0; i < counted.Length; i++)
        {
            counted[i] = test(i) ? Counts[i] : 0;
        }

        return ByRow(Groups.Sum(counted));
    }

    // The values last only until the buffer's next use.
    private double[] Borrow(Records side, Column variable)
    {
        side.Read(variable, 0, buffer);
        return Choose(buffer);
    }

    private (double[] Weights, double[] Counts) WeightsOf(Records side)
    {
        var weights = Read(side, Records.Columns.Weight);
        weights = included is null ? weights : Numbers.Product(weights, included);
        return (weights, countsPeople ? Numbers.Product(weights, Read(side, Records.Columns.People)) : weights);
    }

    private double[] ByRow(double[] byGroup) =>
        Array.ConvertAll(Groups.Rows, row => byGroup[row.First..(row.First + row.Count)].Sum());
}
