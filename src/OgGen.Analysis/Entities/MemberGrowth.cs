namespace OgGen.Analysis;

/// <summary>Multiplies the inputs of groups' members by their growth factors for one year.</summary>
internal sealed class MemberGrowth : Kernel
{
    private readonly (Column Column, double Factor)[] grown;

    private MemberGrowth(EntitySchema entities, (Column Column, double Factor)[] grown, int[][] positions)
        : base(new(new GroupLayout(entities, positions, positions, 0, hasSlopes: false))) => this.grown = grown;

    /// <returns>Null if no member's input grows.</returns>
    public static MemberGrowth? For(RecordSet records, DataGrowth growth, int year)
    {
        if (records is not EntitySet { Grouping.Entities: var entities })
        {
            return null;
        }

        (Column Column, double Factor)[] grown =
        [
            .. from one in growth.Columns
               from column in one.Columns
               where entities.OwnerOf(column).Index > 0
               select (column, growth.Factors[one.Factor, year]),
        ];
        var positions = grown.ToLookup(each => entities.OwnerOf(each.Column), each => each.Column.Index);
        return grown.Length == 0
            ? null
            : new(entities, grown, [.. entities.Entities.Select(entity => positions[entity].ToArray())]);
    }

    protected override void RunScalar(Tile tile, Tile[] beside, ref int record)
    {
        foreach (var (column, factor) in grown)
        {
            foreach (var members in tile.Holding(column))
            {
                GrowthKernel.Multiply(members[column], factor);
            }
        }
    }
}
