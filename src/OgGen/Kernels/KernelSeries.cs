using System.Buffers;
using System.Runtime.CompilerServices;
using OgGen.Plans;

namespace OgGen;

/// <summary>
/// Kernels that run in turn on the same inputs, such as a baseline and its reforms. Where one is the same calc function as the
/// last, only the stages that read a changed parameter run, and then only those that read a changed result. Every result has
/// the bits of a full run. Put kernels that differ least next to each other. A series is immutable, and threads may share it.
/// </summary>
public sealed class KernelSeries
{
    private readonly Kernel[] kernels;

    // For each kernel, the neighbours that it shares plans with; and the uniform values that differ from the last one's.
    private readonly Family?[] families;
    private readonly int[]?[] changes;

    // The columns that a kernel sets and that the next must find as they were.
    private readonly Column[] overwritten;

    /// <summary>Creates a series.</summary>
    public KernelSeries(params IEnumerable<Kernel> kernels)
    {
        this.kernels = [.. kernels];
        (families, changes) = (new Family?[Count], new int[]?[Count]);
        overwritten = Overwritten(this.kernels);
        for (var (first, end) = (0, 1); first < Count; end++)
        {
            var work = this.kernels[first].Work;
            if (end < Count && this.kernels[end].Work == work)
            {
                continue;
            }

            if (work is { Tables.Length: 1 } && end - first > 1)
            {
                Relate(work, first, end);
            }

            first = end;
        }
    }

    /// <summary>The number of kernels.</summary>
    public int Count => kernels.Length;

    /// <summary>Starts on a tile. Change none of its columns until the turns are disposed of.</summary>
    public Turns Start(Tile tile) => new(this, tile);

    private static Column[] Overwritten(Kernel[] kernels)
    {
        List<KernelLayout> layouts = [];
        foreach (var kernel in kernels)
        {
            layouts.AddRange(layouts.Contains(kernel.Tables[0]) ? [] : [kernel.Tables[0]]);
        }

        // A kernel on groups fetches its columns afresh for each run.
        layouts.RemoveAll(layout => layout.Groups is not null);
        return
        [
            .. layouts.SelectMany(layout => layout.Writes)
                .Where(column => column.Kind is ColumnKind.Input or ColumnKind.Fixed || layouts.Exists(one => one.IsRead(column)))
                .Distinct(),
        ];
    }

    private void Relate(Formulas work, int first, int end)
    {
        var sizes = Shapes.SizesOf(kernels[first].Uniforms);
        sizes[0] |= work.HasCalls ? Sizes.InTurn | Sizes.Differs : Sizes.InTurn;
        for (var turn = first + 1; turn < end; turn++)
        {
            var (before, after) = (kernels[turn - 1].Uniforms, kernels[turn].Uniforms);
            List<int> changed = work.HasCalls ? [0] : [];
            for (var i = 0; i < sizes.Length; i++)
            {
                if (BitConverter.DoubleToInt64Bits(before[i]) != BitConverter.DoubleToInt64Bits(after[i]))
                {
                    changed.Add(i);
                    sizes[i] |= Shapes.SizeOf(after[i]) | Sizes.Differs;
                }
            }

            changes[turn] = [.. changed];
        }

        Array.Fill(families, new(work, sizes, end - first), first, end - first);
    }

    /// <summary>The kernels' turns on one tile. Disposing of it puts back any inputs that the last one changed.</summary>
    public ref struct Turns
    {
        private readonly KernelSeries series;
        private readonly Tile tile;
        private double[]? saved;

        // The plan whose values the tile holds, so long as nothing else has run on it since.
        private Plan? plan;
        private int runs;
        private int turn;

        internal Turns(KernelSeries series, Tile tile)
        {
            (this.series, this.tile) = (series, tile);
            saved = series.overwritten.Length == 0 ? null : ArrayPool<double>.Shared.Rent(series.overwritten.Length * tile.Count);
            for (var i = 0; i < series.overwritten.Length; i++)
            {
                tile.Values(series.overwritten[i]).CopyTo(saved.AsSpan(i * tile.Count));
            }
        }

        /// <summary>Leaves the tile with the next kernel's results.</summary>
        /// <returns>False only if every result is the same as after the last turn.</returns>
        /// <exception cref="RecordException">The kernel refuses a record. The next turn may still be taken.</exception>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Next()
        {
            var (kernel, changed, family, last) = (series.kernels[turn], series.changes[turn], series.families[turn], plan);
            (plan, turn) = (null, turn + 1);
            if (last is null || changed is null || runs != tile.Runs)
            {
                RunWhole(kernel, family);
                return true;
            }

            var stages = 0UL;
            for (var i = 0; last.Readers.Length > 0 && i < changed.Length; i++)
            {
                stages |= last.Readers[changed[i]];
            }

            var outcome = stages == 0 ? 0 : last.Code.Run(kernel, kernel.Uniforms, tile, null, stages);
            if ((outcome & Plan.Faulted) != 0)
            {
                Restore();
                kernel.RunPlainly(tile);
                return true;
            }

            (plan, runs) = (last, tile.Runs);
            return (outcome & Plan.ResultsChanged) != 0;
        }

        /// <summary>Puts back the inputs.</summary>
        public void Dispose()
        {
            if (saved is not null)
            {
                Restore();
                ArrayPool<double>.Shared.Return(saved);
                saved = null;
            }
        }

        private void RunWhole(Kernel kernel, Family? family)
        {
            Restore();
            if (family?.PlanFor(tile) is { } whole)
            {
                (plan, runs) = (whole.TryRun(kernel, kernel.Uniforms, tile, null) ? whole : null, tile.Runs);
                if (plan is null)
                {
                    Restore();
                    kernel.RunPlainly(tile);
                }
            }
            else
            {
                kernel.Run(tile);
            }
        }

        private readonly void Restore()
        {
            for (var i = 0; i < series.overwritten.Length; i++)
            {
                saved.AsSpan(i * tile.Count, tile.Count).CopyTo(tile[series.overwritten[i]]);
            }
        }
    }

    private sealed class Family(Formulas work, Sizes[] sizes, int count)
    {
        private const int LongSeries = 64;

        private PlanBook? wide;
        private PlanBook? portable;

        public Plan? PlanFor(Tile tile)
        {
            work.Tables[0].RequireSchemaOf(tile);
            var plan = Kernel.PlanWidth(tile) is { } isWide
                ? ((isWide ? ref wide : ref portable) ??= work.BookFor(sizes, isWide)).For(tile, null, 1 + (count / 4))
                : null;

            // A list of loops may be slower than whole runs. Calls run again for every kernel, and little else in a long series.
            var share = work.HasCalls ? 1 : count > LongSeries ? 0.125 : 0.5;
            return tile.Skipping == Skipping.Always || plan?.Cost * (1 + (share * (count - 1))) < (double)work.Cost * count
                ? plan
                : null;
        }
    }
}
