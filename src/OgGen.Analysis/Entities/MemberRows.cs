namespace OgGen.Analysis;

/// <summary>
/// The members that a table counts one by one, because it chooses or divides them by variables of their own. Each has an equal
/// share of the amounts of its outermost group, and that group's incomes and ranks.
/// </summary>
internal sealed class MemberRows(EntitySet members)
{
    private readonly int[] groups = members.Grouping.GroupsOf(members.Entity, members.Sets[0].Entity).ToArray();

    public int Count => members.Count;

    /// <summary>The entity that a table counts, unless that is the model's own kind of record.</summary>
    public static Entity? LevelOf(Model model, TableRequest request)
    {
        Column[] used = [.. request.Rows(model).Variables, .. request.Where?.Variables ?? []];
        return model.Entities?.LevelOf(used) is not { Index: > 0 } level ? null
            : request.CountPeople ? model.Entities.Entities.Last(inner => inner == level || inner.Groups.Contains(level))
            : level;
    }

    /// <summary>Each one's value of a variable that is its own, or one of its groups'.</summary>
    public double[] Read(Column variable)
    {
        var (holder, values) = (members.SetOf(variable), members.SetOf(variable).Read(variable));
        return Array.ConvertAll(members.Grouping.GroupsOf(members.Entity, holder.Entity).ToArray(), row => values[row]);
    }

    /// <summary>The row of the outermost group of each of some members.</summary>
    public int[] GroupsOf(int[] chosen) => Array.ConvertAll(chosen, row => groups[row]);

    /// <summary>How many members the outermost group of each of some has.</summary>
    public double[] Sizes(int[] chosen)
    {
        var sizes = members.CountByOutermost();
        return Array.ConvertAll(chosen, row => sizes[groups[row]]);
    }
}
