namespace OgGen.Web.Households;

/// <summary>A place where a little more of an input brings a sudden loss, which is a cliff, or a sudden gain.</summary>
internal sealed record Jump(double At, double Loss);

/// <summary>One household with one member's input at many values.</summary>
/// <param name="one">A study whose data are the household.</param>
/// <param name="year">The year.</param>
/// <param name="input">The input, with the totals that contain it.</param>
/// <param name="member">Which of the records that have the input, from zero.</param>
internal sealed class Variation(Study one, int year, RateInput input, int member)
{
    private const int Parts = 16;
    private const int Narrowings = 4;
    private const int MostJumps = 200;
    private const double LeastJump = 1;

    /// <summary>The household's own value.</summary>
    public double Given { get; } = one.Data.Records.Holding(input.Column) is var set && member >= 0 && member < set.Count
        ? set.Read(input.Column)[member]
        : throw new InputException($"The household has no member {member + 1} with {input.Column}. Choose another.");

    /// <summary>A copy of the household for each value, under a reformed law or else the baseline.</summary>
    public Position At(double[] values, Legislation? reformed)
    {
        var copies = one.Data.Sample(new int[values.Length]);
        foreach (var column in input.Totals.Prepend(input.Column))
        {
            var records = copies.Records.Holding(column);
            var (all, members) = (records.Read(column), records.Count / values.Length);
            for (var i = 0; i < values.Length; i++)
            {
                ref var amount = ref all[(i * members) + Math.Min(member, members - 1)];
                amount = values[i] + (amount - Given);
            }

            records.Write(column, 0, all);
        }

        return new((one with { Data = copies }).Calculate(year, reformed));
    }

    /// <summary>
    /// Looks between some values for stretches over which the burden moves by more than the input does, and narrows each down. A
    /// rate above 100% then shrinks to nothing, and a jump does not.
    /// </summary>
    public Jump[] Jumps(double[] values, Legislation? reformed)
    {
        var stretches = Divide([.. values.Zip(values.Skip(1), (from, to) => new Stretch(from, to, 0))], reformed)
            .Where(part => part.Height > part.To - part.From + LeastJump)
            .OrderByDescending(part => part.Height)
            .Take(MostJumps)
            .ToArray();
        for (var i = 0; i < Narrowings && stretches.Length > 0; i++)
        {
            stretches = [.. Divide(stretches, reformed).Chunk(Parts).Select(parts => parts.MaxBy(part => part.Height))];
        }

        return [.. stretches.Where(part => part.Height >= LeastJump).Select(part => new Jump(part.From, part.Rise))];
    }

    private IEnumerable<Stretch> Divide(Stretch[] stretches, Legislation? reformed)
    {
        double[] ends =
        [
            .. stretches.SelectMany(
                _ => Enumerable.Range(0, Parts + 1), (whole, i) => double.Lerp(whole.From, whole.To, (double)i / Parts)),
        ];
        var burden = At(ends, reformed).Burden;
        return Enumerable.Range(0, ends.Length)
            .Where(i => i % (Parts + 1) != Parts)
            .Select(i => new Stretch(ends[i], ends[i + 1], burden[i + 1] - burden[i]));
    }

    private readonly record struct Stretch(double From, double To, double Rise)
    {
        public double Height => Math.Abs(Rise);
    }
}
