using System.Globalization;

namespace OgGen.Plans;

/// <summary>A kernel's work for each record, as data: what plans are made from.</summary>
internal sealed class Formulas
{
    // Laws of this many kinds keep their plans.
    private const int MostBooks = 512;

    // With less work than this for each column, it costs more to look at a column's values than it can save.
    private const int LeastFormulasPerColumn = 5;

    // In the order of the enum, whose names would take reflection to read.
    private static readonly string[] Names =
        ("Input Uniform Constant Copy Negate Abs Floor Ceiling Truncate Round Sqrt ToInt Wrap Not LookUp Permute Fault Store "
        + "Add Subtract Multiply Divide Least Most Min Max WholeMultiply WholeDivide WholeRemainder Less LessOrEqual Equal And "
        + "Or Xor Select Call").Split(' ');

    private readonly int inputs;
    private readonly PlanBook?[] books = new PlanBook?[MostBooks];
    private readonly Stack<Planner> planners = [];
    private (bool[] Varies, Formulas Test)? lastReach;
    private int booksMade;

    /// <param name="steps">The formulas, each after its operands.</param>
    /// <param name="constants">The values of the constants.</param>
    /// <param name="uniforms">The number of uniform values. The first stands for all that calls may read.</param>
    /// <param name="tables">The columns used of the records, and then of any second table.</param>
    /// <param name="isLight">Whether they are known to be light, however many they are.</param>
    public Formulas(Formula[] steps, double[] constants, int uniforms, KernelLayout[] tables, bool isLight = false)
    {
        (Steps, Constants, Uniforms, Tables) = (steps, constants, uniforms, tables);
        var reads = 0;
        foreach (var table in tables)
        {
            reads += table.Reads.Count;
            ShapeLength += table.ReadMask.Length;
            ChangesInputs |= table.ChangesInputs;
        }

        IsLight = isLight || steps.Length < LeastFormulasPerColumn * reads;
        inputs = reads;
        Telling = new(ShapeLength, areAll: IsLight);
        foreach (var step in steps)
        {
            HasCalls |= step.Operation == Operation.Call;
            Cost += Plan.CostOf(step.Operation);
        }
    }

    public Formula[] Steps { get; }

    public double[] Constants { get; }

    public int Uniforms { get; }

    public KernelLayout[] Tables { get; }

    /// <summary>The length of a tile's shape: that of each table, one after the other.</summary>
    public int ShapeLength { get; }

    /// <summary>Whether plans know only which columns are zero.</summary>
    public bool IsLight { get; }

    public TellingColumns Telling { get; }

    /// <summary>The formulas that these were joined from, if any.</summary>
    public Formulas[] Parts { get; init; } = [];

    /// <summary>The joined formulas that start with these.</summary>
    public List<Formulas> Joined { get; } = [];

    /// <summary>A shape that covers every tile so far whose records were picked from here and there.</summary>
    public byte[]? MixedShape { get; set; }

    public bool HasCalls { get; }

    public bool ChangesInputs { get; }

    /// <summary>Of doing all of them.</summary>
    public int Cost { get; }

    /// <summary>Reads formulas that end in semicolons. A constant is given by its bits, in hexadecimal.</summary>
    public static Formulas Parse(ReadOnlySpan<char> text, int uniforms, KernelLayout[] tables)
    {
        var (steps, constants) = (new Formula[text.Count(';')], new List<double>());
        Span<int> x = stackalloc int[4];
        for (var i = 0; i < steps.Length; i++)
        {
            var words = text[..text.IndexOf(';')].TrimStart();
            text = text[(text.IndexOf(';') + 1)..];
            var operation = OperationNamed(words[..words.IndexOf(' ')]);
            words = words[(words.IndexOf(' ') + 1)..];
            x.Clear();
            if (operation == Operation.Constant)
            {
                x[0] = constants.Count;
                constants.Add(BitConverter.Int64BitsToDouble(
                    long.Parse(words, NumberStyles.HexNumber, CultureInfo.InvariantCulture)));
                words = [];
            }

            var number = 0;
            foreach (var digit in words)
            {
                number += digit == ' ' ? 1 : 0;
                x[number] = digit == ' ' ? 0 : (10 * x[number]) + (digit - '0');
            }

            steps[i] = new(operation, x[0], x[1], x[2], x[3]);
        }

        return new(steps, [.. constants], uniforms, tables);
    }

    /// <summary>Whether a plan saves more than it takes to look at a tile's columns.</summary>
    public bool IsBeatenBy(Plan plan) => plan.Cost + (IsLight ? 0 : inputs) < Cost;

    /// <summary>The plans for laws whose uniform values have these sizes.</summary>
    public PlanBook BookFor(Sizes[] sizes, bool isWide)
    {
        // With so little work, it matters only that zeros stay zeros.
        const Sizes Positive = Sizes.Fraction | Sizes.One | Sizes.Amount;
        for (var i = 0; IsLight && i < sizes.Length; i++)
        {
            sizes[i] |= (sizes[i] & Positive) != 0 ? Positive : 0;
        }

        lock (books)
        {
            foreach (var book in books)
            {
                if (book?.IsFor(sizes, isWide) == true)
                {
                    return book;
                }
            }

            booksMade = (booksMade + 1) % MostBooks;
            return books[booksMade] = new(this, sizes, isWide);
        }
    }

    /// <summary>A planner to use alone and then give back, since each has large arrays.</summary>
    public Planner RentPlanner()
    {
        lock (planners)
        {
            return planners.TryPop(out var idle) ? idle : new(this);
        }
    }

    public void Return(Planner planner)
    {
        lock (planners)
        {
            planners.Push(planner);
        }
    }

    /// <summary>Those of <see cref="Reaching"/>. The years of a reform ask for the same, and so share their plans.</summary>
    public Formulas ReachOf(bool[] varies)
    {
        lock (books)
        {
            if (lastReach is not { } last || !last.Varies.AsSpan().SequenceEqual(varies))
            {
                lastReach = last = (varies, Reaching.Of(this, varies));
            }

            return last.Test;
        }
    }

    private static Operation OperationNamed(ReadOnlySpan<char> name)
    {
        for (var i = 0; i < Names.Length; i++)
        {
            if (name.Length == Names[i].Length && name.SequenceEqual(Names[i]))
            {
                return (Operation)i;
            }
        }

        throw new NotSupportedException($"A kernel uses the operation '{name}'. Update the OgGen package to that of its model.");
    }
}
