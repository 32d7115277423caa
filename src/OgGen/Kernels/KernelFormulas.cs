using System.ComponentModel;
using OgGen.Plans;

namespace OgGen;

/// <summary>A kernel's work as a table, from which the run time leaves out what a law and a tile do not need.</summary>
/// <param name="uniforms">The number of values that depend only on the parameters.</param>
/// <param name="text">The formulas. Each is an operation and its operands, of which most are positions of earlier ones.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KernelFormulas(int uniforms, string text)
{
    private Formulas? parsed;

    internal Formulas For(Kernel kernel)
    {
        if (parsed is null)
        {
            Interlocked.CompareExchange(ref parsed, Formulas.Parse(text, uniforms, kernel.Tables), null);
        }

        return parsed;
    }
}
