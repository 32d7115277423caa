using System.Runtime.Intrinsics.X86;
using OgGen.Plans.Machine;

namespace OgGen.Plans;

/// <summary>What plans are made for.</summary>
/// <param name="IsWide">Whether vectors have 512 bits.</param>
/// <param name="IsMachineCode">Whether the plans are x64 code, and not lists of loops.</param>
internal readonly record struct Target(bool IsWide, bool IsMachineCode)
{
    public static Target For(Formulas formulas, bool isWide) =>
        new(isWide, !formulas.HasCalls && (isWide ? Avx512DQ.IsSupported : Avx2.IsSupported) && CodeMemory.IsAvailable);
}

/// <summary>
/// What the plans of one book have in common: what is known of the uniform values, and what they are to run on.
/// </summary>
internal sealed class PlanTerms
{
    public PlanTerms(Sizes[] sizes, Target target)
    {
        (Sizes, Target, Bounds) = (sizes, target, new Bounds[sizes.Length]);
        for (var i = 0; i < sizes.Length; i++)
        {
            Bounds[i] = Shapes.BoundsOf(sizes[i]);
        }
    }

    public Sizes[] Sizes { get; }

    public Bounds[] Bounds { get; }

    public Target Target { get; }
}

/// <summary>Something that runs the stages of a plan.</summary>
internal abstract class PlanCode
{
    /// <summary>Runs some stages, and those that their changes reach.</summary>
    /// <returns>With <see cref="Plan.ResultsChanged"/> and <see cref="Plan.Faulted"/> set, if they apply.</returns>
    public abstract ulong Run(Kernel? kernel, double[] uniforms, Tile tile, Tile? second, ulong stages);
}

/// <summary>
/// What is left of a kernel for one kind of law and one shape of tile. The first stage depends on no parameter that differs
/// among kernels that run in turn. Each later one runs again only if a parameter or a stage that it reads has changed.
/// </summary>
/// <param name="Code">What runs it.</param>
/// <param name="Readers">The stages that read each uniform value. It is empty if there is only the first stage.</param>
/// <param name="Results">The shape that it leaves each column of each table in, or <see cref="ColumnShape.Absent"/>.</param>
/// <param name="Cost">Its time, in operations of the compiled loops.</param>
internal sealed record Plan(PlanCode Code, ulong[] Readers, byte[][] Results, int Cost)
{
    public const int MostStages = 62;
    public const ulong AllStages = (1UL << MostStages) - 1;
    public const ulong ResultsChanged = 1UL << 62;
    public const ulong Faulted = 1UL << 63;

    public static int CostOf(Operation operation) => operation switch
    {
        < Operation.Copy or Operation.Store => 0,
        Operation.Call => 24,
        Operation.Divide or Operation.Sqrt or Operation.Wrap or Operation.ToInt => 4,
        Operation.WholeMultiply or Operation.WholeDivide or Operation.WholeRemainder => 8,
        _ => 1,
    };

    /// <summary>Runs every stage, and tells the tiles what they now hold.</summary>
    /// <returns>False, with every input as it was, if some record faults.</returns>
    public bool TryRun(Kernel? kernel, double[] uniforms, Tile tile, Tile? second)
    {
        if ((Code.Run(kernel, uniforms, tile, second, AllStages) & Faulted) != 0)
        {
            return false;
        }

        tile.Accept(Results[0]);
        second?.Accept(Results[1]);
        return true;
    }
}
