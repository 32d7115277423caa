using OgGen.Generators.Diagnostics;

namespace OgGen.Generators.Model;

/// <summary>A class marked <c>[Entity]</c>, before its file is read.</summary>
internal sealed record EntityDeclaration(
    RecordsDeclaration Records, string Key, bool IsKeyLocal, EquatableArray<MembershipDeclaration> Groups);

/// <summary>A <c>[MemberOf]</c>.</summary>
/// <param name="Group">The full name of the group's class.</param>
/// <param name="Column">The column with the group's key, if it is named.</param>
/// <param name="Roles">The roles, if there are any.</param>
/// <param name="RoleColumn">The column with the role, if it is named.</param>
/// <param name="RolesFault">Why the roles that it names cannot be used.</param>
/// <param name="Location">The attribute.</param>
internal sealed record MembershipDeclaration(
    string Group, string? Column, RolesModel? Roles, string? RoleColumn, string? RolesFault, LocationInfo? Location);

/// <summary>An enum whose members' values run from <paramref name="First"/> without gaps.</summary>
internal sealed record RolesModel(string Type, EquatableArray<string> Names, int First);

/// <summary>Entities that belong together, each after its groups.</summary>
internal sealed record EntitiesModel(EquatableArray<EntityModel> Entities);

/// <summary>An entity with its variables.</summary>
/// <param name="Records">Its class.</param>
/// <param name="Key">The column that tells its records apart.</param>
/// <param name="IsKeyLocal">Whether keys start again in each outermost group.</param>
/// <param name="Memberships">The groups that it is declared a member of.</param>
/// <param name="Groups">The positions of those, and of all that hold them.</param>
internal sealed record EntityModel(
    RecordsModel Records, string Key, bool IsKeyLocal, EquatableArray<MembershipModel> Memberships, EquatableArray<int> Groups);

/// <summary>The run time's <c>Membership</c>.</summary>
internal sealed record MembershipModel(int Group, string Column, RolesModel? Roles, string RoleColumn, int RoleOffset);

/// <summary>Where the run time's <c>Shape</c> keeps things.</summary>
internal static class Shapes
{
    public const int OutermostAddress = 1;

    /// <summary>Where a row's entry has its group, or the list of its members, of another entity.</summary>
    public static int OffsetOf(int entity) => 1 + entity;
}
