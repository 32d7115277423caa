namespace OgGen;

/// <summary>
/// The values of one column in a form of the host's choosing, such as packed integers. A pass decodes only the tile
/// that it is working on. The values must never change, and several threads read them at once.
/// </summary>
public abstract class ColumnSource
{
    /// <summary>Fills <paramref name="destination"/> with the values of the records from <paramref name="start"/> on.</summary>
    public abstract void Read(int start, Span<double> destination);
}
