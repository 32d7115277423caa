namespace OgGen.Plans;

/// <summary>
/// Reverse-mode differentiation. It adds formulas that go back from one result, and give each record's slope in any number of
/// directions at once. At a tie it takes one side whatever the direction, so there a slope may be that of the wrong side.
/// </summary>
internal sealed class Adjoints
{
    private const int None = -1;

    private readonly Formula[] steps;
    private readonly FormulaBuilder make;
    private readonly double[][] directions;
    private readonly List<double> uniforms;

    // How fast the result changes with each formula, and then in each direction.
    private readonly int[] adjoints;
    private readonly int[] slopes;
    private readonly bool[] moves;
    private readonly bool[] mayBeUndefined;
    private readonly List<int>?[] movers;

    private Adjoints(BoundFormulas kernel, double[][] directions)
    {
        (steps, make, this.directions, uniforms) =
            (kernel.Formulas.Steps, new(kernel.Formulas), directions, [.. kernel.Uniforms]);
        (adjoints, slopes) = (new int[steps.Length], new int[directions.Length]);
        (moves, mayBeUndefined, movers) = (new bool[steps.Length], new bool[steps.Length], new List<int>?[uniforms.Count]);
        Array.Fill(adjoints, None);
        Array.Fill(slopes, None);
        for (var direction = 0; direction < directions.Length; direction++)
        {
            for (var uniform = 0; uniform < movers.Length; uniform++)
            {
                if (directions[direction][uniform] != 0)
                {
                    (movers[uniform] ??= []).Add(direction);
                }
            }
        }
    }

    /// <summary>
    /// Formulas that store the slope in each direction in a column of a second table; or null if there can be none.
    /// </summary>
    /// <param name="kernel">A kernel's formulas and values.</param>
    /// <param name="result">The column to differentiate.</param>
    /// <param name="directions">How fast each uniform value changes in each direction.</param>
    public static BoundFormulas? Of(BoundFormulas kernel, Column result, double[][] directions)
    {
        var store = Array.FindIndex(
            kernel.Formulas.Steps, step => step is { Operation: Operation.Store, B: 0 } && step.C == result.Index);
        return store < 0 || kernel.Formulas is not { HasCalls: false, Tables.Length: 1 }
            ? null
            : new Adjoints(kernel, directions).From(kernel.Formulas.Steps[store].A);
    }

    private BoundFormulas From(int result)
    {
        for (var i = 0; i < steps.Length; i++)
        {
            var (step, (first, count)) = (steps[i], Lowering.UniformsOf(steps[i]));
            moves[i] = Array.FindIndex(movers, first, count, directions => directions is not null) >= 0;
            mayBeUndefined[i] = step.Operation is Operation.Divide or Operation.Sqrt;
            for (var operand = 0; operand < step.Operands; operand++)
            {
                moves[i] |= moves[step[operand]];
                mayBeUndefined[i] |= mayBeUndefined[step[operand]] && step.Operation != Operation.Select;
            }
        }

        adjoints[result] = make.Constant(1);
        for (var i = result; i >= 0; i--)
        {
            if (adjoints[i] != None && moves[i])
            {
                PassBack(i, adjoints[i]);
            }
        }

        var columns = new Column[slopes.Length];
        for (var i = 0; i < columns.Length; i++)
        {
            var name = i.ToString(System.Globalization.CultureInfo.InvariantCulture);
            columns[i] = new(i, name, name, ColumnType.Real, ColumnKind.Result);
            make.Add(Operation.Store, slopes[i] == None ? make.Zero : slopes[i], 1, i);
        }

        return new(make.Finish(uniforms.Count, new(new(columns), [], [.. Enumerable.Range(0, columns.Length)])), [.. uniforms]);
    }

    private void PassBack(int value, int adjoint)
    {
        var (operation, a, b, c) = (steps[value].Operation, steps[value].A, steps[value].B, steps[value].C);
        switch (operation)
        {
            case Operation.Uniform:
                foreach (var direction in movers[a]!)
                {
                    Gather(ref slopes[direction], Times(adjoint, make.Constant(directions[direction][a])));
                }

                break;
            case Operation.LookUp:
                foreach (var direction in movers[b..(b + c)].SelectMany(some => some ?? []).Distinct())
                {
                    uniforms.AddRange(directions[direction].AsSpan(b, LabelTable.Width));
                    Gather(ref slopes[direction], Times(adjoint, make.Add(operation, a, uniforms.Count - LabelTable.Width, c)));
                }

                break;
            case Operation.Add or Operation.Subtract:
                Gather(ref adjoints[a], adjoint);
                Gather(ref adjoints[b], operation == Operation.Add ? adjoint : Minus(adjoint));
                break;
            case Operation.Negate:
                Gather(ref adjoints[a], Minus(adjoint));
                break;
            case Operation.Multiply:
                Gather(ref adjoints[a], mayBeUndefined[b] ? Chain(adjoint, b) : Times(adjoint, b));
                Gather(ref adjoints[b], mayBeUndefined[a] ? Chain(adjoint, a) : Times(adjoint, a));
                break;
            case Operation.Divide:
                Gather(ref adjoints[a], Chain(adjoint, make.Add(Operation.Divide, make.Constant(1), b)));
                Gather(ref adjoints[b], Chain(Minus(adjoint), make.Add(Operation.Divide, value, b)));
                break;
            case Operation.Sqrt:
                Gather(ref adjoints[a], Chain(adjoint, make.Add(Operation.Divide, make.Constant(0.5), value)));
                break;
            case Operation.Abs:
                Gather(
                    ref adjoints[a], make.Add(Operation.Select, make.Add(Operation.Less, a, make.Zero), Minus(adjoint), adjoint));
                break;
            case Operation.Least or Operation.Min or Operation.Most or Operation.Max:
                // A tie with a constant goes to the other: an amount that starts from a floor is likelier to rise than to stay.
                var wins = steps[b].Operation == Operation.Constant ? Operation.LessOrEqual : Operation.Less;
                Share(operation is Operation.Least or Operation.Min ? make.Add(wins, a, b) : make.Add(wins, b, a), a, b, adjoint);
                break;
            case Operation.Select:
                Share(a, b, c, adjoint);
                break;
            default:
                break;
        }
    }

    private void Share(int mask, int then, int otherwise, int adjoint)
    {
        Gather(ref adjoints[then], make.Add(Operation.Select, mask, adjoint, make.Zero));
        Gather(ref adjoints[otherwise], make.Add(Operation.Select, mask, make.Zero, adjoint));
    }

    private void Gather(ref int sum, int term) => sum = sum == None ? term : make.Add(Operation.Add, sum, term);

    private int Times(int left, int right) => make.Add(Operation.Multiply, left, right);

    private int Minus(int value) => make.Add(Operation.Subtract, make.Zero, value);

    // A product that is zero where the adjoint is, as in a branch that is not taken, even if the factor is undefined there.
    private int Chain(int adjoint, int factor) =>
        make.Add(Operation.Select, make.Add(Operation.Equal, adjoint, make.Zero), make.Zero, Times(adjoint, factor));
}
