using Microsoft.CodeAnalysis;

namespace OgGen.Generators.Diagnostics;

/// <summary>What can be wrong with entities, or with a calc function on them.</summary>
internal static class GroupDiagnostics
{
    private const string Category = "OgGen.Groups";

    public static readonly DiagnosticDescriptor BadMembership = new(
        "OG4001", "The entities do not fit together", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG4001"));

    public static readonly DiagnosticDescriptor BadRoles = new(
        "OG4002", "The roles cannot be used", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG4002"));

    public static readonly DiagnosticDescriptor NameCollision = new(
        "OG4003", "A name of an entity is taken", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG4003"));

    public static readonly DiagnosticDescriptor BadSignature = new(
        "OG4004", "A rule on groups has the wrong arguments", "'{0}' cannot be a calc function: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG4004"));
}
