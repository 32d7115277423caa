namespace OgGen.Plans;

/// <summary>
/// Makes formulas that fault for each record that some uniform values may reach, wherever those are within their ranges.
/// A formula that only rises or only falls with one of them is worked out at both ends of its range. If the two have the same
/// bits, so has every value between, and nothing that follows from it can change.
/// </summary>
internal static class Reaching
{
    /// <param name="source">A kernel's formulas.</param>
    /// <param name="varies">
    /// Which uniform values vary. The new formulas want all at their least, and then all at their greatest.
    /// </param>
    public static Formulas Of(Formulas source, bool[] varies)
    {
        var (steps, make) = (source.Steps, new FormulaBuilder(source));
        var (kinds, greatest, isChecked) = (new Kind[steps.Length], new int[steps.Length], new bool[steps.Length]);
        for (var i = 0; i < steps.Length; i++)
        {
            var (step, (first, count)) = (steps[i], Lowering.UniformsOf(steps[i]));
            var readsOne = Array.IndexOf(varies, true, first, count) >= 0;
            var (sources, isSteady) = (readsOne ? 1 : 0, true);
            for (var operand = 0; operand < step.Operands; operand++)
            {
                var kind = kinds[step[operand]];
                sources += kind == Kind.Fixed ? 0 : 1;
                isSteady &= kind == Kind.Fixed || (kind == Kind.Steady && KeepsOrder(step.Operation, operand));
            }

            (kinds[i], greatest[i]) = (sources == 0 ? Kind.Fixed : sources == 1 && isSteady ? Kind.Steady : Kind.Other, i);
            if (kinds[i] == Kind.Steady)
            {
                step = step.With(greatest);
                (step.Operation == Operation.Uniform ? ref step.A : ref step.B) += readsOne ? source.Uniforms : 0;
                greatest[i] = make.Add(step);
            }

            for (var operand = 0; kinds[i] == Kind.Other && operand < step.Operands; operand++)
            {
                if (step[operand] is var used && kinds[used] == Kind.Steady && !isChecked[used])
                {
                    isChecked[used] = true;
                    make.Add(
                        Operation.Fault, make.Add(Operation.Not, AreSame(make, steps[used].Operation, used, greatest[used])));
                }
            }
        }

        return make.Finish(2 * source.Uniforms);
    }

    private static bool KeepsOrder(Operation operation, int operand) => operation switch
    {
        Operation.Negate or (>= Operation.Floor and <= Operation.Round) or Operation.Add or Operation.Subtract
            or Operation.Multiply or Operation.Least or Operation.Most or Operation.Less or Operation.LessOrEqual
            or Operation.Not or Operation.And or Operation.Or => true,
        Operation.Divide => operand == 0,
        Operation.Select => operand > 0,
        _ => false,
    };

    // Zeros of different signs are equal, so a number must also give the same when it is divided into one.
    private static int AreSame(FormulaBuilder make, Operation operation, int least, int greatest)
    {
        if (operation is Operation.Less or Operation.LessOrEqual or Operation.Not or Operation.And or Operation.Or)
        {
            return make.Add(Operation.Not, make.Add(Operation.Xor, least, greatest));
        }

        var one = make.Constant(1);
        return make.Add(
            Operation.And,
            make.Add(Operation.Equal, least, greatest),
            make.Add(Operation.Equal, make.Add(Operation.Divide, one, least), make.Add(Operation.Divide, one, greatest)));
    }

    private enum Kind : byte
    {
        /// <summary>It does not depend on what varies.</summary>
        Fixed,

        /// <summary>For each record it moves one way with one value that varies.</summary>
        Steady,
        Other,
    }
}
