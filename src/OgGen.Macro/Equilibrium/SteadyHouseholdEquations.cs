using Columns = OgGen.Macro.HouseholdRecords.Columns;

namespace OgGen.Macro;

/// <summary>The households' equations in a steady state, where the next age today stands for the next age tomorrow.</summary>
/// <remarks>What runs once a point is mostly powers, so on so few households vector code would not repay compiling it.</remarks>
internal sealed class SteadyHouseholdEquations(Economy economy) : HouseholdEquations(economy, KernelPath.Scalar)
{
    /// <summary>Finds the households and their errors at a point.</summary>
    public void MoveTo(ReadOnlySpan<double> point, Setting setting)
    {
        Choose(point);
        CarryWealth(Values.Savings.AsReadOnlySpan(), Values);
        Weigh(setting.Prices);
        Link(Values, setting, slopes: false);
        Measure(HouseholdProblem.BindConditions(Economy.Rules, Economy.Taxes, setting.Prices.Values));
    }

    /// <summary>Finds how the errors change when households make a move and their setting changes as its slopes say.</summary>
    public void Differentiate(HouseholdMove move, Setting setting, HouseholdErrors slopes)
    {
        Direct(move);
        CarryWealth(Directions.Savings.AsReadOnlySpan(), Directions);
        FollowRates(setting.Prices);
        Link(Directions, setting, slopes: true);
        Measure(
            HouseholdProblem.BindConditionsDerivative(
                Economy.Rules, Economy.Taxes, setting.Prices.Values, default, default, setting.Prices.Slopes),
            slopes);
    }

    /// <summary>Writes the households' choices, with the slopes of a move.</summary>
    public void Describe(HouseholdMove move, Choices choices)
    {
        Pair(Columns.Consumption, move.Consumption, choices.Consumption);
        Pair(Columns.Labor, move.Work, choices.Labor);
        Pair(Columns.Savings, move.Savings, choices.Savings);
        var taxes = Values.Taxes.AsReadOnlySpan();
        for (var h = 0; h < taxes.Length; h++)
        {
            choices.Taxes[h] = new(taxes[h], move.Taxes[h]);
        }

        void Pair(Column column, double[] by, Dual[] pairs)
        {
            var values = Values.Real(column).AsReadOnlySpan();
            var slopes = Own.Real(column).AsReadOnlySpan();
            for (var h = 0; h < pairs.Length; h++)
            {
                pairs[h] = new(values[h], slopes[h] * by[h]);
            }
        }
    }

    /// <summary>Gives each household what it needs from its next age and from its group: the values, or the slopes.</summary>
    private static void Link(HouseholdRecords records, Setting setting, bool slopes)
    {
        // The oldest get another group's youngest as their next age, which their discount factor of 0 makes harmless.
        records.ConsumptionValue.AsReadOnlySpan()[1..].CopyTo(records.NextConsumptionValue.AsSpan());
        records.CapitalRate.AsReadOnlySpan()[1..].CopyTo(records.NextCapitalRate.AsSpan());
        foreach (var group in setting.Groups)
        {
            group.Provide(records, slopes);
        }
    }
}
