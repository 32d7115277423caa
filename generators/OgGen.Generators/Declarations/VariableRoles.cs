using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Declarations;

/// <summary>Whether each variable that a declaration names can play its part.</summary>
internal sealed class VariableRoles(Dictionary<string, IOperation> parts, Action<IOperation, string> report)
{
    private static readonly Role[] Roles =
    [
        new("Weight", "a weight", IsInput: true, IsAmount: null),
        new("Outcomes", "an outcome", IsInput: false, IsAmount: true, IsListedOnce: true),
        new("Revenue", "revenue", IsInput: false, IsAmount: true),
        new("OtherGains", "a gain", IsInput: false, IsAmount: true, IsListedOnce: true),
        new("Income", "an income", IsInput: null, IsAmount: true),
        new("DisposableIncome", "disposable income", IsInput: false, IsAmount: true),
        new("People", "a number of people", IsInput: null, IsAmount: null),
        new("EquivalenceScale", "a scale", IsInput: null, IsAmount: true),
        new("RateInputs", "given a marginal rate", IsInput: true, IsAmount: true),
        new("Aging", "aged", IsInput: true, IsAmount: true, IsListedOnce: true),
        new("Codes", "coded", IsInput: null, IsAmount: false),
    ];

    public void Check()
    {
        if (parts.TryGetValue("Outcomes", out var outcomes)
            && outcomes.DescendantsAndSelf().OfType<ICollectionExpressionOperation>().FirstOrDefault()
                is { Elements.IsEmpty: true })
        {
            report(outcomes, "A model needs an outcome to total. Add Outcome.Tax(…) or Outcome.Benefit(…).");
        }

        var rows = RowsOfRule();
        foreach (var role in Roles.Where(role => parts.ContainsKey(role.Part)))
        {
            var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
            foreach (var use in parts[role.Part].DescendantsAndSelf().OfType<IFieldReferenceOperation>())
            {
                if (MemberOf(use.Field) is { } member && Fault(role, member, rows, isRepeat: !seen.Add(member)) is { } fault)
                {
                    report(use, $"'{member.Name}' cannot be {role.Name}: {fault}.");
                }
            }
        }
    }

    private static string? Fault(Role role, ISymbol member, ITypeSymbol[] rows, bool isRepeat)
    {
        var isInput = (VariableKind)member.Find("ColumnAttribute")!.Positional(2)! == VariableKind.Input;
        var type = ((member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type).SpecialType;
        return rows.Length > 0 && member is IFieldSymbol && !rows.Contains(member.ContainingType, SymbolEqualityComparer.Default)
                ? $"the model's rule does not take a {member.ContainingType.Name}"
            : role.Part == "Weight" && member.ContainingType.Find("EntityRowAttribute")?.Positional(2) is int and > 0
                ? "it belongs to a member. Name an input of the outermost group"
            : role.IsInput == true && !isInput ? "the rules work it out. Name an input, from \"read\""
            : role.IsInput == false && isInput ? "it is an input, which no reform changes. Name a result, from \"calc\""
            : role.IsAmount == true && type != SpecialType.System_Double ? "it is not an amount. Name a variable of type float"
            : role.IsAmount == false && type == SpecialType.System_Double ? "it is an amount. Name a variable of type int"
            : role.IsAmount is null && type == SpecialType.System_Boolean ? "it is true or false. Name a number"
            : isRepeat && role.IsListedOnce ? "it is listed twice. Keep one of the two"
            : null;
    }

    /// <summary>The member of a row that a field of a <c>Columns</c> class stands for.</summary>
    private static ISymbol? MemberOf(IFieldSymbol column) =>
        column.ContainingType is { Name: "Columns", ContainingType: { } records }
            ? ((INamespaceOrTypeSymbol)records.ContainingSymbol).GetTypeMembers()
                .Where(row => SymbolEqualityComparer.Default.Equals(
                    (row.Find("RowAttribute") ?? row.Find("EntityRowAttribute"))?.Positional(0) as ISymbol, records))
                .SelectMany(row => row.GetMembers(column.Name))
                .FirstOrDefault(member => member.Find("ColumnAttribute") is not null)
            : null;

    /// <summary>The rows that <c>X</c> takes whole, if the rules are <c>DeclareX()</c>.</summary>
    private ITypeSymbol[] RowsOfRule() =>
        parts.TryGetValue("Rules", out var rules) && rules is IInvocationOperation { TargetMethod: var method }
        && method.Name.StartsWith("Declare", StringComparison.Ordinal)
            ?
            [
                .. method.ContainingType.GetMembers(method.Name.Substring("Declare".Length)).OfType<IMethodSymbol>()
                    .SelectMany(rule => rule.Parameters, (_, argument) => argument.Type)
                    .Where(type => type.Find("RowAttribute") is not null),
            ]
            : [];

    /// <summary>What a part of the declaration asks of its variables. Null allows either.</summary>
    private sealed record Role(string Part, string Name, bool? IsInput, bool? IsAmount, bool IsListedOnce = false);
}
