namespace OgGen.Analysis;

/// <summary>One member's value of a variable.</summary>
/// <param name="Key">What files call the member.</param>
/// <param name="Roles">Its roles in its groups.</param>
/// <param name="Amount">The value.</param>
public sealed record ExplainedMember(string Key, IReadOnlyList<string> Roles, ExplainedValue Amount);

/// <summary>What lies behind the totals in the explanation of a group.</summary>
public static class ExplainedMembers
{
    /// <summary>Each member's value, in the order of their rows; or nothing if the variable is not a member's.</summary>
    /// <inheritdoc cref="Explaining.Explain"/>
    public static IReadOnlyList<ExplainedMember> Members(
        this Calculation calculation, int record, Column variable, Calculation? baseline = null)
    {
        if (calculation.Model.MemberWith(variable) is not { } entity)
        {
            return [];
        }

        var (before, after) = (Holder(baseline ?? calculation), Holder(calculation));
        return
        [
            .. after.RowsIn(record).Select(row => new ExplainedMember(
                after.Grouping.KeyOf(entity, row),
                [
                    .. entity.Memberships.Where(link => link.Roles.Count > 0)
                        .Select(link => link.Roles[after.Grouping.RolesOf(link)[row] - link.FirstRole]),
                ],
                new(before.Total(variable, row), after.Total(variable, row)))),
        ];

        EntitySet Holder(Calculation side) => (EntitySet)side.Calculate(variable).Holding(variable);
    }
}
