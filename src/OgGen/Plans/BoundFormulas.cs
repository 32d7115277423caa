using System.Runtime.CompilerServices;

namespace OgGen.Plans;

/// <summary>Formulas with their uniform values.</summary>
internal sealed class BoundFormulas(Formulas formulas, double[] uniforms)
{
    private PlanBook? wide;
    private PlanBook? portable;

    public Formulas Formulas => formulas;

    public double[] Uniforms => uniforms;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlanBook Book(bool isWide) =>
        (isWide ? ref wide : ref portable) ??= formulas.BookFor(Shapes.SizesOf(uniforms), isWide);

    /// <summary>Runs on a tile, unless its options allow no plans or some record faults.</summary>
    public bool TryRun(Tile tile, Tile? second = null)
    {
        formulas.Tables[0].RequireSchemaOf(tile);
        return Kernel.PlanWidth(tile) is { } isWide
            && Book(isWide).For(tile, second, uses: 1)?.TryRun(null, uniforms, tile, second) == true;
    }
}
