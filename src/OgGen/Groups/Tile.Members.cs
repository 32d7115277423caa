namespace OgGen;

// The members of a tile of outermost groups.
public sealed partial class Tile
{
    private MemberTiles? members;

    internal MemberTiles MemberTiles => (members ??= new(this)).Positioned();

    /// <summary>
    /// In a pass over outermost groups as they are stored: a tile for their first members of an entity, one for their second,
    /// and so on. Each is row for row beside this one. For the outermost entity there is just this tile.
    /// </summary>
    public ReadOnlySpan<Tile> Members(Entity entity) => MemberTiles.Of(entity);
}
