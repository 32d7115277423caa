namespace OgGen.Macro;

/// <summary>
/// The households' equations, linearised and factored. At each age the budget and the condition for work give the changes in
/// consumption and work from those in wealth and savings, which leaves the conditions for saving tridiagonal in savings.
/// </summary>
/// <remarks>Nothing links one group's oldest to the next's youngest, so all groups make one system.</remarks>
internal sealed class LifeCycleSystem(int count)
{
    private readonly HouseholdMove probe = new(count);
    private readonly HouseholdErrors byWork = new(count);
    private readonly HouseholdErrors[] byConsumption = [new(count), new(count)];
    private readonly HouseholdErrors[] bySavings = [new(count), new(count)];

    // One more than there are households, with zeros, so that the last needs no case of its own.
    private readonly Age[] ages = new Age[count + 1];

    /// <summary>Takes the slopes at the equations' current point.</summary>
    public void Factor(SteadyHouseholdEquations equations, Setting still)
    {
        // An equation sees at most two neighbours' unknowns of a kind, so those of every other household can move together.
        Probe(probe.Work, first: 0, stride: 1, byWork);
        for (var parity = 0; parity < 2; parity++)
        {
            Probe(probe.Consumption, parity, stride: 2, byConsumption[parity]);
            Probe(probe.Savings, parity, stride: 2, bySavings[parity]);
        }

        for (var h = 0; h < count; h++)
        {
            Read(h, ref ages[h]);
        }

        var previousUpper = 0.0;
        for (var h = 0; h < count; h++)
        {
            ref var age = ref ages[h];
            ref var next = ref ages[h + 1];
            var diagonal = bySavings[h % 2].Saving[h] + age.SavingByConsumption * age.PerSavings.Consumption
                + age.SavingByNext(next.PerWealth);
            age.Lower = age.SavingByConsumption * age.PerWealth.Consumption;
            age.InversePivot = 1 / (diagonal - age.Lower * previousUpper);
            age.Upper = previousUpper = age.SavingByNext(next.PerSavings) * age.InversePivot;
        }

        void Probe(double[] unknown, int first, int stride, HouseholdErrors slopes)
        {
            for (var h = first; h < count; h += stride)
            {
                unknown[h] = 1;
            }

            equations.Differentiate(probe, still, slopes);
            Array.Clear(unknown);
        }
    }

    /// <summary>The move that cancels some errors, and its effect on taxes added to theirs.</summary>
    public void Cancel(HouseholdErrors errors, HouseholdMove move)
    {
        var (consumption, work, savings) = (move.Consumption, move.Work, move.Savings);
        var (offset, previous) = (ages[0].Cancel(errors.Budget[0], errors.Work[0]), 0.0);
        for (var h = 0; h < count; h++)
        {
            ref var age = ref ages[h];
            (consumption[h], work[h]) = offset;
            offset = h + 1 < count ? ages[h + 1].Cancel(errors.Budget[h + 1], errors.Work[h + 1]) : default;
            var left = errors.Saving[h] + age.SavingByConsumption * consumption[h] + age.SavingByNext(offset);
            savings[h] = previous = -(left + age.Lower * previous) * age.InversePivot;
        }

        for (var h = count - 2; h >= 0; h--)
        {
            savings[h] -= ages[h].Upper * savings[h + 1];
        }

        for (var h = 0; h < count; h++)
        {
            ref var age = ref ages[h];
            var wealth = h > 0 ? savings[h - 1] : 0;
            consumption[h] += age.PerWealth.Consumption * wealth + age.PerSavings.Consumption * savings[h];
            work[h] += age.PerWealth.Work * wealth + age.PerSavings.Work * savings[h];
            move.Taxes[h] = errors.Taxes[h] + byWork.Taxes[h] * work[h] + age.TaxesByWealth * wealth;
        }
    }

    private void Read(int h, ref Age age)
    {
        var (own, other) = (h % 2, 1 - h % 2);
        var (consumption, wealth) = (byConsumption[own], bySavings[other]);
        var scale = -1 / (consumption.Budget[h] * byWork.Work[h] - byWork.Budget[h] * consumption.Work[h]);
        age.PerBudgetError = new(scale * byWork.Work[h], -scale * consumption.Work[h]);
        age.PerWorkError = new(-scale * byWork.Budget[h], scale * consumption.Budget[h]);
        age.PerWealth = age.Cancel(wealth.Budget[h], wealth.Work[h]);
        age.PerSavings = age.Cancel(bySavings[own].Budget[h], 0);
        age.SavingByConsumption = consumption.Saving[h];
        age.SavingByNextConsumption = byConsumption[other].Saving[h];
        age.SavingByNextWork = byWork.Saving[h];
        age.TaxesByWealth = wealth.Taxes[h];
    }

    /// <summary>Changes in one household's unknowns for consumption and work.</summary>
    private readonly record struct Response(double Consumption, double Work);

    private struct Age
    {
        public Response PerBudgetError, PerWorkError, PerWealth, PerSavings;
        public double SavingByConsumption, SavingByNextConsumption, SavingByNextWork, TaxesByWealth;

        // The row of the tridiagonal system, after elimination.
        public double Lower, InversePivot, Upper;

        public readonly Response Cancel(double budgetError, double workError) => new(
            PerBudgetError.Consumption * budgetError + PerWorkError.Consumption * workError,
            PerBudgetError.Work * budgetError + PerWorkError.Work * workError);

        public readonly double SavingByNext(Response next) =>
            SavingByNextConsumption * next.Consumption + SavingByNextWork * next.Work;
    }
}
