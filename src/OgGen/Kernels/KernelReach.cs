using OgGen.Plans;

namespace OgGen;

/// <summary>
/// Tells which tiles a change of some parameters can reach, for the change that it was made from and for others of about its
/// size.
/// Whoever keeps each tile's totals need work out only those tiles again. It is immutable, and threads may share it.
/// </summary>
public sealed class KernelReach
{
    // A rate may move a long way and reach no one new, but a threshold reaches more records the further it goes.
    private const double RateLeeway = 8;
    private const double AmountLeeway = 1.25;

    private readonly Formulas work;
    private readonly BoundFormulas test;

    private KernelReach(Formulas work, BoundFormulas test) => (this.work, this.test) = (work, test);

    /// <summary>
    /// The reach of the parameters in which two bindings of one calc function differ; or null if it cannot be told.
    /// </summary>
    public static KernelReach? Between(Kernel before, Kernel after)
    {
        if (before.Work is not { HasCalls: false, Tables.Length: 1 } work || after.Work != work)
        {
            return null;
        }

        var (varies, ends) = (new bool[work.Uniforms], new double[2 * work.Uniforms]);
        for (var i = 0; i < varies.Length; i++)
        {
            var (one, other) = (before.Uniforms[i], after.Uniforms[i]);
            (varies[i], ends[i], ends[varies.Length + i]) = (!AreSame(one, other), one, one);
            if (!varies[i])
            {
                continue;
            }

            if (!double.IsFinite(one) || !double.IsFinite(other) || double.IsNegative(one) != double.IsNegative(other))
            {
                return null;
            }

            var (near, far) = (Math.MinMagnitude(one, other), Math.MaxMagnitude(one, other));
            var leeway = Math.Abs(far) <= 1 ? RateLeeway : AmountLeeway;
            (ends[i], ends[varies.Length + i]) = far > 0 ? (near / leeway, far * leeway) : (far * leeway, near / leeway);
        }

        return new(work, new(work.ReachOf(varies), ends));
    }

    /// <summary>
    /// Whether this holds for a kernel too: it differs from the first two only in the same parameters, and not by much.
    /// </summary>
    public bool Covers(Kernel kernel)
    {
        var isCovered = kernel.Work == work;
        for (var i = 0; isCovered && i < work.Uniforms; i++)
        {
            var (value, least, greatest) = (kernel.Uniforms[i], test.Uniforms[i], test.Uniforms[work.Uniforms + i]);
            isCovered = AreSame(value, least) || (value > least && value < greatest) || AreSame(value, greatest);
        }

        return isCovered;
    }

    /// <summary>
    /// False only if every kernel that this covers gives the same bits for the tile's inputs. It changes no column.
    /// </summary>
    public bool Includes(Tile tile) => !test.TryRun(tile);

    private static bool AreSame(double one, double other) =>
        BitConverter.DoubleToInt64Bits(one) == BitConverter.DoubleToInt64Bits(other);
}
