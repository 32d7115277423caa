using Microsoft.CodeAnalysis;
using OgGen.Schemas;

namespace OgGen.Generators.Diagnostics;

/// <summary>What can be wrong with a <c>[Parameters]</c> class or its defaults document.</summary>
internal static class SchemaDiagnostics
{
    private const string Category = "OgGen.Parameters";

    public static readonly DiagnosticDescriptor BadDeclaration = new(
        "OG1001", "The parameters class cannot be generated", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1001"));

    public static readonly DiagnosticDescriptor BadJson = new(
        "OG1002", "The schema is not JSON", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1002"));

    public static readonly DiagnosticDescriptor Repeated = new(
        "OG1003", "A key or a default is repeated", "{0}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1003"));

    public static readonly DiagnosticDescriptor UnknownKey = new(
        "OG1004", "The schema has an unknown key", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1004"));

    public static readonly DiagnosticDescriptor UnknownType = new(
        "OG1005", "The schema has an unknown type", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1005"));

    public static readonly DiagnosticDescriptor Malformed = new(
        "OG1006", "A part of the schema is malformed", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1006"));

    public static readonly DiagnosticDescriptor BadDefault = new(
        "OG1007", "A default does not fit its type or labels", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1007"));

    public static readonly DiagnosticDescriptor InvalidDefault = new(
        "OG1008", "A default that is extended breaks a validator", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1008"));

    public static readonly DiagnosticDescriptor SuspectDefault = new(
        "OG1009", "A default breaks a validator", "{0}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1009"));

    public static readonly DiagnosticDescriptor UnknownParameter = new(
        "OG1010", "A validator names no parameter", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1010"));

    public static readonly DiagnosticDescriptor DeclaredTwice = new(
        "OG1011", "Two files declare the same name", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1011"));

    public static readonly DiagnosticDescriptor NameCollision = new(
        "OG1012", "Two names are the same in C#", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1012"));

    public static readonly DiagnosticDescriptor TooManyChoices = new(
        "OG1013", "A parameter has too many choices for a member", "{0}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1013"));

    public static readonly DiagnosticDescriptor BadSchedule = new(
        "OG1014", "A schedule is malformed", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1014"));

    public static readonly DiagnosticDescriptor BadIndexing = new(
        "OG1015", "A parameter cannot follow its index", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1015"));

    public static readonly DiagnosticDescriptor BadDate = new(
        "OG1016", "A date cannot be used", "{0}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, helpLinkUri: HelpLink.For("OG1016"));

    public static DiagnosticDescriptor ForError(FaultKind kind) => kind switch
    {
        FaultKind.UnknownKey => UnknownKey,
        FaultKind.UnknownType => UnknownType,
        FaultKind.BadValue => BadDefault,
        FaultKind.Breach => InvalidDefault,
        FaultKind.UnknownParameter => UnknownParameter,
        FaultKind.DeclaredTwice => DeclaredTwice,
        FaultKind.BadSchedule => BadSchedule,
        FaultKind.BadIndexing => BadIndexing,
        FaultKind.BadDate => BadDate,
        _ => Malformed,
    };

    public static DiagnosticDescriptor ForWarning(FaultKind kind) => kind == FaultKind.Breach ? SuspectDefault : Repeated;
}
