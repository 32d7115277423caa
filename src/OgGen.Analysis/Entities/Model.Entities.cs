namespace OgGen.Analysis;

// A model on groups. Its records are the outermost ones, and for them a member's variable stands for the members' total.
public partial record Model
{
    /// <summary>The entities, if the rules are on groups.</summary>
    public EntitySchema? Entities => Rules.Records[0].Entities;

    /// <summary>The number of an outermost group's innermost members, which no entity stores.</summary>
    internal static Column Headcount { get; } = new(0, "headcount", "Headcount", ColumnType.Whole, ColumnKind.Fixed);

    /// <summary>The entity that has a variable, unless that is the model's own kind of record.</summary>
    internal Entity? MemberWith(Column column) => Entities?.OwnerOf(column) is { Index: > 0 } owner ? owner : null;
}
