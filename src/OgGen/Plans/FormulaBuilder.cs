namespace OgGen.Plans;

/// <summary>Makes new formulas from a kernel's: its values stay where they are, and it no longer stores or faults.</summary>
internal sealed class FormulaBuilder
{
    private readonly Formulas source;
    private readonly List<double> constants;
    private Formula[] steps;
    private int count;

    public FormulaBuilder(Formulas source)
    {
        (this.source, constants, steps) = (source, [.. source.Constants], new Formula[3 * source.Steps.Length]);
        foreach (var step in source.Steps)
        {
            steps[count++] = step.Operation is Operation.Store or Operation.Fault ? new(Operation.Copy, step.A) : step;
        }

        Zero = Constant(0);
    }

    public int Zero { get; }

    public int Add(Operation operation, int a, int b = 0, int c = 0) => Add(new Formula(operation, a, b, c));

    public int Add(Formula formula)
    {
        if (count == steps.Length)
        {
            Array.Resize(ref steps, 2 * count);
        }

        steps[count] = formula;
        return count++;
    }

    public int Constant(double value)
    {
        constants.Add(value);
        return Add(Operation.Constant, constants.Count - 1);
    }

    /// <param name="uniforms">The number of uniform values, of which the kernel's own come first.</param>
    /// <param name="results">The table that the new formulas store in, if any.</param>
    public Formulas Finish(int uniforms, KernelLayout? results = null)
    {
        var inputs = new KernelLayout(source.Tables[0].Schema, source.Tables[0].ReadPositions, []);
        Array.Resize(ref steps, count);
        return new(steps, [.. constants], uniforms, results is null ? [inputs] : [inputs, results]);
    }
}
