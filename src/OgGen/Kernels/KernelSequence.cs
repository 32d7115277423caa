using OgGen.Plans;

namespace OgGen;

/// <summary>
/// Kernels that run one after another. Their formulas are joined, so that values pass between them in registers.
/// </summary>
internal sealed class KernelSequence : Kernel
{
    private readonly Kernel[] parts;
    private readonly Formulas? work;

    public KernelSequence(Kernel[] parts)
        : this(parts, Joining.Of(parts))
    {
    }

    private KernelSequence(Kernel[] parts, Formulas? work)
        : base(work?.Tables[0] ?? Joining.Layout(parts)) => (this.parts, this.work) = (parts, work);

    internal override Formulas? Work => work;

    internal override void RunPlainly(Tile tile) => RunCompiled(tile);

    protected override void GetUniforms(Span<double> values)
    {
        foreach (var part in parts)
        {
            part.Uniforms.CopyTo(values);
            values = values[part.Uniforms.Length..];
        }
    }

    protected override void RunScalar(Tile tile, Tile[] beside, ref int record) => RunCompiled(tile);

    private protected override void RunCompiled(Tile tile)
    {
        foreach (var part in parts)
        {
            part.Run(tile);
        }
    }
}
