using System.Buffers;
using System.Runtime.CompilerServices;

namespace OgGen.Macro;

/// <summary>
/// Every cohort's linearised life. Going backwards, each age's choices become a plan that depends on its wealth alone; going
/// forwards from the wealth at the start, the plans are carried out.
/// </summary>
internal sealed class CohortSystem(Timeline timeline)
{
    private readonly int ages = timeline.Run.Ages;
    private readonly int households = timeline.Unknowns.Households;
    private readonly Reaction[] reactions = new Reaction[timeline.Economies.Length * timeline.Unknowns.Households];

    public Span<Reaction> ReactionsOf(int period) => reactions.AsSpan(period * households, households);

    /// <summary>Finds how a group answers the slopes of a setting.</summary>
    /// <param name="group">The group. Threads may take different ones.</param>
    /// <param name="setting">How prices and receipts move.</param>
    /// <param name="corrects">Whether households also cancel their own errors.</param>
    /// <param name="slopes">Where to write how the group's sums move, by period from −1.</param>
    /// <param name="step">Where to write how its households' unknowns move, if anywhere.</param>
    public void Respond(int group, PathSetting setting, bool corrects, GroupSums[,] slopes, double[]? step)
    {
        var plans = ArrayPool<Plan>.Shared.Rent(timeline.Economies.Length * ages);
        MakePlans(group, setting, corrects ? 1 : 0, plans);
        CarryOut(group, plans, slopes, step);
        ArrayPool<Plan>.Shared.Return(plans);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakePlans(int group, PathSetting setting, double correction, Plan[] plans)
    {
        // How the value of wealth moves at each age of the next period: by itself, and with that wealth.
        var next = new (double Fixed, double PerWealth)[ages + 1];
        var (inherited, untaxed) = (new double[ages], new double[ages]);
        for (var t = timeline.Economies.Length - 1; t >= 0; t--)
        {
            var (prices, bequestRate) = (setting.Prices[t].Slopes, timeline.Economies[t].Taxes.BequestRate);
            setting.Receipts[t][group].Write(inherited, untaxed, slopes: true);
            var ofGroup = ReactionsOf(t).Slice(group * ages, ages);
            for (var s = 0; s < ofGroup.Length; s++)
            {
                ref readonly var one = ref ofGroup[s];
                var bequestTax = bequestRate * inherited[s];
                var given = one.PerCash * (inherited[s] - bequestTax + untaxed[s] - prices.Necessities)
                    + one.PerReturn * prices.Return + one.PerWage * prices.Wage + one.PerPrice * prices.Consumption
                    + one.Correction * correction + new Response(0, 0, bequestTax, 0);
                var perError = -1 / (one.SavingByConsumption * one.PerSavings.Consumption + one.SavingBySavings
                    + one.SavingByNextValue * next[s + 1].PerWealth);

                ref var plan = ref plans[t * ages + s];
                plan.Savings = perError * (one.SavingByConsumption * given.Consumption + one.SavingByNextValue * next[s + 1].Fixed
                    + one.SavingByPrice * prices.Consumption + one.SavingError * correction);
                plan.SavingsPerWealth = perError * one.SavingByConsumption * one.PerWealth.Consumption;
                plan.Fixed = given + one.PerSavings * plan.Savings;
                plan.PerWealth = one.PerWealth + one.PerSavings * plan.SavingsPerWealth;
                next[s] = (plan.Fixed.WealthValue, plan.PerWealth.WealthValue);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CarryOut(int group, Plan[] plans, GroupSums[,] slopes, double[]? step)
    {
        var (unknowns, wealth) = (timeline.Unknowns, new double[ages + 1]);
        for (int t = 0, end = step is null ? timeline.Length : timeline.Economies.Length; t < end; t++)
        {
            var (cohorts, sums) = (timeline.Economies[t].Cohorts, default(GroupSums));
            var ofPeriod = ReactionsOf(t);
            for (int s = ages - 1, h = group * ages + s; s >= 0; s--, h--)
            {
                ref readonly var plan = ref plans[t * ages + s];
                ref readonly var one = ref ofPeriod[h];
                var response = plan.Fixed + plan.PerWealth * wealth[s];
                var savings = wealth[s + 1] = plan.Savings + plan.SavingsPerWealth * wealth[s];
                sums.Add(cohorts, h, one.Labor * response.Work, one.Consumption * response.Consumption, one.Savings * savings,
                    response.Taxes);
                if (step is not null)
                {
                    var at = t * unknowns.Count + h;
                    (step[at + unknowns.Consumption], step[at + unknowns.Work], step[at + unknowns.Savings]) =
                        (response.Consumption, response.Work, savings);
                }
            }

            slopes[t + 1, group] = sums;
        }
    }

    private struct Plan
    {
        public Response Fixed, PerWealth;
        public double Savings, SavingsPerWealth;
    }
}
