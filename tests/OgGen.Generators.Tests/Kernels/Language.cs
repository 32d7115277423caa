using System.Collections.Immutable;

namespace OgGen.Generators.Tests.Kernels;

/// <summary>What modellers write. The build fails if any of it is not vectorised.</summary>
public static partial class Language
{
    internal static readonly double[] Thresholds = [-1, 0, 2.5];

    [CalcFunction]
    public static void BracketSchedule(in Knobs knobs, ref Sample s)
    {
        var (tax, bottom) = (0.0, 0.0);
        foreach (var (top, rate) in knobs.Brackets)
        {
            if (s.X <= bottom)
            {
                break;
            }

            tax += rate * (Math.Min(s.X, top) - bottom);
            bottom = top;
        }

        s.U = tax;
    }

    [CalcFunction(Derivatives = true)]
    public static void NewtonIteration(in Knobs knobs, ref Sample s)
    {
        var (target, root) = (Math.Abs(s.X) + knobs.Rate, 1.0);
        s.N = 0;
        do
        {
            root = (root + (target / root)) / 2;
        }
        while (Math.Abs((root * root) - target) > 1e-13 && ++s.N < 60);
        s.U = root;
    }

    [CalcFunction]
    public static void ReturnFromNestedLoops(in Knobs knobs, ref Sample s)
    {
        for (var row = 0; row < knobs.Grid.Length; row++)
        {
            for (var column = 0; column < knobs.Grid[row].Length; column++)
            {
                if (knobs.Grid[row][column] > s.X)
                {
                    (s.N, s.U) = ((10 * row) + column, knobs.Grid[row][^1]);
                    return;
                }
            }
        }

        s.N = -1;
    }

    [CalcFunction]
    public static void EndlessLoopWithBreak(in Knobs knobs, ref Sample s)
    {
        var left = s.I & 1023;
        for (s.N = knobs.Turns; ; s.N++)
        {
            if (left <= 1)
            {
                break;
            }

            left = left % 2 == 0 ? left / 2 : (3 * left) + 1;
        }
    }

    [CalcFunction]
    public static void MaskedLanesNeverFault(in Knobs knobs, ref Sample s)
    {
        s.N = s.J is not (0 or -1) ? (s.I / s.J) + (s.I % s.J) : 0;
        if (s.I >= 0 && s.I < knobs.Grid.Length && s.J >= 0 && s.J < knobs.Grid[s.I].Length)
        {
            s.U = knobs.Grid[s.I][s.J] + knobs.Brackets[s.I].Rate + Thresholds[s.I];
        }

        s.V = s.I is >= 1 and <= 5 ? knobs.Allowance[(Tier)s.I] : 0;
    }

    [CalcFunction]
    public static void DivisionByZero(in Knobs knobs, ref Sample s) => (s.X, s.N) = (s.X + knobs.Rate, s.I / s.J);

    [CalcFunction]
    public static void CheckedOverflow(in Knobs knobs, ref Sample s) => s.N = checked((s.I * s.J) + (int)(s.X * knobs.Rate));

    [CalcFunction]
    public static void IndexOutOfRange(in Knobs knobs, ref Sample s) => s.U = knobs.Steps[s.I];

    [CalcFunction]
    public static void LabelOutOfRange(in Knobs knobs, ref Sample s) => s.U = knobs.Allowance[s.Tier + 1];

    [CalcFunction]
    public static void Refusal(in Knobs knobs, ref Sample s)
    {
        s.X *= 2;
        s.U = s.X < 4 * knobs.Limit ? s.X : throw new InputException($"x is {s.X / 2} in tier {s.Tier}.");
    }

    [CalcFunction]
    public static void LocalFunctionsAndPatterns(in Knobs knobs, ref Sample s)
    {
        var (total, rate) = (s.X, knobs.Rate);
        Add(s.Y);
        Add((s.Tier, s.Flag) switch
        {
            (Tier.First, true) => 1,
            ( > Tier.Third, _) => Share(total),
            var (_, flag) when flag && s.Y is double.NaN => 3,
            _ => Math.Sign(s.I),
        });
        s.U = total;

        void Add(double amount) => total += amount;

        double Share(double amount) => amount * rate;
    }

    [CalcFunction]
    public static void CopiesOfTheRecord(in Knobs knobs, ref Sample s)
    {
        var (first, second) = (s, s with { X = s.Y, Passes = true });
        BracketSchedule(knobs, ref first);
        BracketSchedule(knobs, ref second);
        s = first.U < second.U ? first : second;
    }

    [CalcFunction]
    public static void ListsAndStructs(in Knobs knobs, ref Sample s)
    {
        ReadOnlySpan<double> shares = [s.X, knobs.Rate, 0.25];
        var bracket = s.Flag ? knobs.Brackets[0] : new Bracket(s.X, s.Y);
        var table = s.Passes ? knobs.Steps : knobs.Grid[1];
        s.U = shares[s.I & 1] + bracket.Top + Last(table);
        s.V = double.CopySign(Math.Round(s.X, MidpointRounding.AwayFromZero), bracket.Rate is double.NaN ? 1 : bracket.Rate);
    }

    [CalcFunction]
    public static void AliasedArguments(in Knobs knobs, ref Sample s)
    {
        Accumulate(ref s.U, in s.U, knobs.Rate);
        (s.X, s.Y) = (s.Y, s.X);
    }

    private static double Last(ImmutableArray<double> values) => values[^1];

    private static void Accumulate(ref double total, in double amount, double rate)
    {
        total += rate;
        total += amount;
    }
}
