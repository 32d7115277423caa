namespace OgGen;

/// <summary>
/// A calc function together with its forward-mode derivative. Given how fast each input and parameter changes, it gives
/// the results and how fast they change. At a kink that is the rate on the side that the change leads to. Jumps are not seen.
/// </summary>
/// <remarks>
/// Values within 1e-6 of each other may count as tied, and the tie is decided further along the direction. So rounding noise does
/// not pick the side of a kink, and exactly on a jump the results are those just beyond it.
/// </remarks>
public abstract class DerivativeKernel : Kernel
{
    private readonly KernelLayout directionLayout;

    /// <summary>Creates a kernel. Only generated code does.</summary>
    /// <param name="layout">What it uses of the records.</param>
    /// <param name="directionLayout">What it uses of their directions.</param>
    /// <param name="others">Further records that it uses, row for row, whose variables it holds constant.</param>
    protected DerivativeKernel(
        KernelLayout layout, KernelLayout directionLayout, params (KernelLayout Layout, RecordSet Records)[] others)
        : base(layout, others) => this.directionLayout = directionLayout;

    /// <summary>Runs on all the records, on all cores.</summary>
    /// <param name="records">The inputs. The results are stored here.</param>
    /// <param name="directions">
    /// As many records, holding how fast each input changes. The results' derivatives are stored here.
    /// </param>
    /// <param name="options">How to run.</param>
    /// <remarks>On a single tile, the directions are <see cref="Tile.Directions"/>.</remarks>
    public void Run(RecordSet records, RecordSet directions, RunOptions? options = null)
    {
        records.RequireSameCount(directions);
        if (directions.Schema != records.Schema)
        {
            throw new ArgumentException("The directions must be the same kind of record.", nameof(directions));
        }

        if (Groups is { } groups)
        {
            groups.Run(this, records, directions, options);
            return;
        }

        var stored = Stored(options);
        var derivatives = directionLayout.Stored(options);
        records.ForEachTileAsStored(
            tile =>
            {
                tile.TakeDirectionsFrom(directions);
                Run(tile);
                tile.StoreAll(stored, records);
                tile.Directions.StoreAll(derivatives, directions);
            },
            options);
    }

    internal override KernelLayout[] Tables => [.. base.Tables, directionLayout];

    private protected override Tile SecondTable(Tile tile) => tile.Directions;

    private protected override void Prepare(Tile tile)
    {
        base.Prepare(tile);
        directionLayout.Prepare(tile.Directions);
    }
}
