using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using OgGen.Plans;

namespace OgGen;

// Runs a plan, which leaves out what is known, wherever that is quicker than the compiled loops, which do everything.
public abstract partial class Kernel
{
    // While the compiled loops are the quicker, only one tile in this many is looked at.
    private const int TilesBetweenLooks = 32;

    private BoundFormulas? bound;
    private bool prefersCompiled;

    /// <summary>The formulas, if plans can be made for this kernel.</summary>
    internal virtual Formulas? Work => UsesOtherRecords ? null : Formulas?.For(this);

    internal BoundFormulas? Bound => bound ?? (Work is { } work ? Bind(work) : null);

    /// <summary>The values that depend only on the parameters, in the order that the formulas know them by.</summary>
    internal double[] Uniforms => Bound!.Uniforms;

    internal virtual KernelLayout[] Tables => [layout];

    /// <summary>Its work as a table, if the generator could write one.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual KernelFormulas? Formulas => null;

    /// <summary>
    /// Has the code that a first run needs compiled, whatever the parameters. A short program can call it on another thread while
    /// it reads its files. It changes nothing.
    /// </summary>
    public void WarmUp()
    {
        if (UsesOtherRecords || Groups is not null)
        {
            return;
        }

        // Inputs that differ leave something to work out, so that no fault is certain.
        var records = new BlankRecords(layout.Schema, Tile.Capacity);
        foreach (var column in Reads)
        {
            records.Write(column, 0, [1]);
        }

        records.ForEachTile(tile =>
        {
            if (PlanWidth(tile) is { } isWide && Work is { } work && Target.For(work, isWide).IsMachineCode)
            {
                var anything = new Sizes[work.Uniforms];
                Array.Fill(anything, Sizes.Other);
                var plan = new PlanBook(work, anything, isWide).For(tile, SecondTable(tile), uses: 1);
                plan?.TryRun(this, Uniforms, tile, SecondTable(tile));
                return;
            }

            Prepare(tile);
            _ = Vector512.IsHardwareAccelerated ? TryRunVector512(tile, []) : TryRunPortable(tile, []);
        });
    }

    /// <summary>Whether a tile's options allow plans, and if so whether theirs have 512 bits.</summary>
    internal static bool? PlanWidth(Tile tile) => tile.Skipping == Skipping.Never ? null : tile.Path switch
    {
        KernelPath.Vector512 => true,
        KernelPath.Portable => false,
        KernelPath.Fastest when Vector.IsHardwareAccelerated => Vector512.IsHardwareAccelerated,
        _ => null,
    };

    internal virtual void RunPlainly(Tile tile)
    {
        Prepare(tile);
        RunScalar(tile, []);
    }

    /// <summary>Gives the values that depend only on the parameters, to fill the formulas' table.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void GetUniforms(Span<double> values)
    {
    }

    /// <summary>Works out, for one record, a formula that has no vector form.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal virtual double CallForOne(int formula, double a, double b, double c) => double.NaN;

    private protected virtual Tile? SecondTable(Tile tile) => null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRunPlan(Tile tile)
    {
        if (PlanWidth(tile) is not { } isWide || Bound is not { } known)
        {
            return false;
        }

        var mayChoose = tile.Skipping != Skipping.Always;
        if (mayChoose && prefersCompiled && tile.Start / Tile.Capacity % TilesBetweenLooks != 0)
        {
            return false;
        }

        layout.RequireSchemaOf(tile);
        var second = SecondTable(tile);
        var plan = known.Book(isWide).For(tile, second, uses: 1);
        var isSlower = plan is null || !known.Formulas.IsBeatenBy(plan);
        if (prefersCompiled != isSlower)
        {
            prefersCompiled = isSlower;
        }

        if (plan is null || (isSlower && mayChoose))
        {
            return false;
        }

        if (!plan.TryRun(this, known.Uniforms, tile, second))
        {
            RunPlainly(tile);
        }

        return true;
    }

    private BoundFormulas Bind(Formulas work)
    {
        var values = new double[work.Uniforms];
        GetUniforms(values);
        return bound = new(work, values);
    }
}
