using MathNet.Numerics.LinearAlgebra.Factorization;

namespace OgGen.Macro;

/// <summary>
/// All of an economy's equations, at one point after another. Their Jacobian is never formed: the households are eliminated,
/// which leaves a small dense system in the groups' and the economy's unknowns. It is for one thread.
/// </summary>
internal sealed class EquationSystem
{
    private readonly Economy economy;
    private readonly Unknowns unknowns;
    private readonly LifeCycleSystem lifeCycles;
    private readonly Choices choices;
    private readonly Dual[] aggregateErrors;
    private readonly HouseholdErrors slopes;

    /// <summary>How households answer a change in each kind of unknown, and then in the discount factors.</summary>
    private readonly HouseholdMove[] responses;
    private readonly HouseholdMove correction;
    private ImmutableArray<double> discountFactors;
    private Setting? setting;
    private LU<double>? reduced;

    public EquationSystem(Economy economy, Unknowns unknowns)
    {
        var count = unknowns.Households;
        (this.economy, this.unknowns, Households) = (economy, unknowns, new(economy));
        (lifeCycles, choices, slopes, correction) = (new(count), new(count), new(count), new(count));
        (Point, Errors, aggregateErrors) =
            (new double[unknowns.Count], new double[unknowns.Count], new Dual[unknowns.AggregateCount]);
        responses = new HouseholdMove[unknowns.Discount + 1];
        for (var kind = 0; kind < responses.Length; kind++)
        {
            responses[kind] = new(count);
        }
    }

    /// <summary>The unknowns. Call <see cref="Evaluate"/> after changing them.</summary>
    public double[] Point { get; }

    public double[] Errors { get; }

    public SteadyHouseholdEquations Households { get; }

    public Setting Setting => setting!;

    public Choices Choices
    {
        get
        {
            Households.Describe(Households.Still, choices);
            return choices;
        }
    }

    /// <summary>Finds the <see cref="Errors"/> at the <see cref="Point"/>.</summary>
    public Markets Evaluate(ImmutableArray<double> annualDiscountFactors)
    {
        discountFactors = annualDiscountFactors;
        setting = new(economy, unknowns, Point, discountFactors);
        Households.MoveTo(Point.AsSpan(unknowns.AggregateCount), setting);
        var (markets, _) = setting.Settle(Choices, aggregateErrors);
        for (var i = 0; i < aggregateErrors.Length; i++)
        {
            Errors[i] = aggregateErrors[i].Value;
        }

        Households.Errors.Budget.CopyTo(Errors, unknowns.Consumption);
        Households.Errors.Work.CopyTo(Errors, unknowns.Work);
        Households.Errors.Saving.CopyTo(Errors, unknowns.Savings);
        return markets;
    }

    /// <summary>Takes and factors the slopes at the point last evaluated.</summary>
    public void Linearize()
    {
        lifeCycles.Factor(Households, Setting);
        var matrix = Matrix<double>.Build.Dense(unknowns.AggregateCount, unknowns.AggregateCount);
        for (var kind = 0; kind < unknowns.Kinds; kind++)
        {
            Follow(kind, matrix, group => unknowns.Of(kind, group));
        }

        reduced = matrix.LU();
    }

    /// <summary>Writes the step that would cancel the errors if the equations were as linear as when last linearised.</summary>
    public void NewtonStep(double[] step)
    {
        lifeCycles.Cancel(Households.Errors, correction);
        Households.Describe(correction, choices);
        Setting.Settle(choices, aggregateErrors);
        var remaining =
            Vector<double>.Build.Dense(aggregateErrors.Length, i => -(aggregateErrors[i].Value + aggregateErrors[i].Slope));
        Complete(reduced!.Solve(remaining), correction, 0..economy.Groups, step);
    }

    /// <summary>At a solution, how all the unknowns move with each group's annual discount factor.</summary>
    public double[][] DiscountSlopes()
    {
        Linearize();
        var effects = Matrix<double>.Build.Dense(unknowns.AggregateCount, economy.Groups);
        Follow(unknowns.Discount, effects, group => group);
        var moves = new double[economy.Groups][];
        for (var j = 0; j < moves.Length; j++)
        {
            Complete(reduced!.Solve(-effects.Column(j)), responses[unknowns.Discount], j..(j + 1),
                moves[j] = new double[unknowns.Count]);
        }

        return moves;
    }

    /// <summary>
    /// Finds the households' response to a kind of unknown, and writes the slopes of the other equations as columns.
    /// </summary>
    private void Follow(int kind, Matrix<double> matrix, Func<int, int> columnOfGroup)
    {
        var moving = new Setting(economy, unknowns, Point, discountFactors, kind);
        Households.Differentiate(Households.Still, moving, slopes);
        lifeCycles.Cancel(slopes, responses[kind]);
        Households.Describe(responses[kind], choices);
        var (markets, parts) = moving.Settle(choices, aggregateErrors);
        for (var j = 0; j < economy.Groups; j++)
        {
            // A group's unknown moves no price, so it reaches the economy through that group's totals alone.
            if (kind >= unknowns.EconomyCount)
            {
                new Markets(economy, moving.Prices, markets.Totals.WithSlopesOf(parts[j])).WriteErrors(unknowns, aggregateErrors);
            }

            for (var equation = 0; equation < unknowns.Kinds; equation++)
            {
                var row = unknowns.Of(equation, j);
                matrix.At(row, columnOfGroup(j), aggregateErrors[row].Slope);
            }
        }
    }

    /// <summary>
    /// Writes a move in all the unknowns: one in the aggregates, the households' response, and some groups' own move.
    /// </summary>
    private void Complete(Vector<double> aggregates, HouseholdMove own, Range ownGroups, double[] move)
    {
        Array.Clear(move);
        aggregates.ToArray().CopyTo(move, 0);
        for (var j = 0; j < economy.Groups; j++)
        {
            Add(own, j, j >= ownGroups.Start.Value && j < ownGroups.End.Value ? 1 : 0);
            for (var kind = 0; kind < unknowns.Kinds; kind++)
            {
                Add(responses[kind], j, move[unknowns.Of(kind, j)]);
            }
        }

        void Add(HouseholdMove part, int group, double times)
        {
            var (consumption, work, savings) = (unknowns.Consumption, unknowns.Work, unknowns.Savings);
            for (int h = group * economy.Ages, end = h + economy.Ages; h < end; h++)
            {
                move[consumption + h] += times * part.Consumption[h];
                move[work + h] += times * part.Work[h];
                move[savings + h] += times * part.Savings[h];
            }
        }
    }
}
