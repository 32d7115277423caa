namespace OgGen.Plans;

/// <summary>Makes one table of formulas from those of kernels that run one after another.</summary>
internal static class Joining
{
    /// <summary>The joined formulas, or null if some kernel has none that can be. The same parts give the same object.</summary>
    public static Formulas? Of(Kernel[] kernels)
    {
        var parts = new Formulas[kernels.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            if (kernels[i].Work is not { HasCalls: false, Tables.Length: 1 } work)
            {
                return null;
            }

            parts[i] = work;
        }

        lock (parts[0].Joined)
        {
            var known = parts[0].Joined.Find(joined => joined.Parts.SequenceEqual(parts));
            if (known is null)
            {
                parts[0].Joined.Add(known = Join(parts, Layout(kernels)));
            }

            return known;
        }
    }

    public static KernelLayout Layout(Kernel[] kernels)
    {
        var schema = kernels[0].Tables[0].Schema;
        var isKnown = new bool[schema.Columns.Count];
        var isWritten = new bool[isKnown.Length];
        List<int> reads = [], writes = [];
        foreach (var kernel in kernels)
        {
            foreach (var column in kernel.Reads)
            {
                Note(reads, isKnown, column);
            }

            foreach (var column in kernel.Writes)
            {
                Note(writes, isWritten, column);
                isKnown[column.Index] = true;
            }
        }

        return new(schema, [.. reads], [.. writes]);

        void Note(List<int> columns, bool[] isNoted, Column column)
        {
            if (!isNoted[schema.IndexOf(column)])
            {
                isNoted[column.Index] = true;
                columns.Add(column.Index);
            }
        }
    }

    private static Formulas Join(Formulas[] parts, KernelLayout layout)
    {
        var (length, isLight) = (0, true);
        foreach (var part in parts)
        {
            (length, isLight) = (length + part.Steps.Length, isLight && part.IsLight);
        }

        var (steps, latest, constants) = (new Formula[length], new int[layout.ReadMask.Length], new List<double>());
        var (count, uniforms) = (0, 0);
        Array.Fill(latest, -1);
        foreach (var part in parts)
        {
            var (moved, before) = (new int[part.Steps.Length], (int[])latest.Clone());
            for (var i = 0; i < moved.Length; i++)
            {
                var step = part.Steps[i].With(moved);
                step.A += step.Operation switch { Operation.Uniform => uniforms, Operation.Constant => constants.Count, _ => 0 };
                step.B += step.Operation == Operation.LookUp ? uniforms : 0;
                if (step.Operation == Operation.Store)
                {
                    latest[step.C] = step.A;
                }
                else if (step.Operation == Operation.Input && before[step.B] >= 0)
                {
                    moved[i] = before[step.B];
                }
                else
                {
                    steps[moved[i] = count++] = step;
                }
            }

            constants.AddRange(part.Constants);
            uniforms += part.Uniforms;
        }

        for (var column = 0; column < latest.Length; column++)
        {
            if (latest[column] >= 0)
            {
                steps[count++] = new(Operation.Store, latest[column], 0, column);
            }
        }

        return new(steps.AsSpan(0, count).ToArray(), [.. constants], uniforms, [layout], isLight) { Parts = parts };
    }
}
