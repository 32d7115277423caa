using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using static OgGen.Generators.Model.Term;

namespace OgGen.Generators.Lowering;

// Structs, tuples and arrays: making them and taking them apart.
internal sealed partial class BodyLowering
{
    private static Field HasValue(Term nullable) => new(TermType.Bool, nullable, "HasValue", Visibility.Public);

    private static Field ValueOrDefault(Term nullable, IOperation place) =>
        new(
            TypeOf(((INamedTypeSymbol)place.Type!).TypeArguments[0], place.Syntax),
            nullable,
            "GetValueOrDefault()",
            Visibility.Public);

    private static Field Member(Term target, ISymbol member, ITypeSymbol type, SyntaxNode place) =>
        member.LinkOffset() is { } offset
            ? Link(TypeOf(type, place), target, offset)
            : new(TypeOf(type, place), target, MemberName(member), Symbols.VisibilityOf(member));

    private static Shared StaticMember(IMemberReferenceOperation reference) => new(
        TypeOf(reference),
        $"{reference.Member.ContainingType.FullName()}.{MemberName(reference.Member)}",
        Symbols.VisibilityOf(reference.Member));

    /// <summary>The parts of a tuple or a positional record struct, in order.</summary>
    private static (Field Term, ITypeSymbol Type)[] Parts(Term whole, ITypeSymbol? type, IOperation place) => type switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple =>
            [.. tuple.TupleElements.Select(element => (Member(whole, element, element.Type, place.Syntax), element.Type))],
        _ when Symbols.PositionalProperties(type) is { } properties
            && type!.GetMembers("Deconstruct") is [{ IsImplicitlyDeclared: true }] =>
            [.. properties.Select(property => (Member(whole, property, property.Type, place.Syntax), property.Type))],
        _ => throw new UnsupportedException($"the deconstruction of '{type?.Name}'", place.Syntax),
    };

    private Term Field(IFieldReferenceOperation field) => field switch
    {
        { Instance: { } instance } => Member(Expression(instance), field.Field, field.Field.Type, field.Syntax),
        { Field.IsReadOnly: true } => StaticMember(field),
        _ => throw Unsupported(field),
    };

    private Term Property(IPropertyReferenceOperation reference)
    {
        var (property, instance) = (reference.Property, reference.Instance);
        if (instance is null)
        {
            return property.IsAutomatic() && property.IsReadOnly
                ? StaticMember(reference)
                : Call(reference, property.GetMethod, null, []);
        }

        if (Symbols.ElementTypeOf(instance.Type) is not null)
        {
            return reference.Arguments is [var index] ? new Element(
                TypeOf(reference), Expression(instance), Expression(index.Value))
                : property.Name == "Length" ? new Length(Expression(instance))
                : property.Name == "IsEmpty" ? Test(Op.Equal, new Length(Expression(instance)), Whole(0))
                : throw Unsupported(reference);
        }

        if (instance.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            var nullable = Subject(instance, out var take);
            var missing = new Throw(TypeOf(reference), "A parameter has no value.", []);
            return InOrder(
                take,
                property.Name == "HasValue"
                    ? HasValue(nullable)
                    : new If(missing.Type, HasValue(nullable), ValueOrDefault(nullable, instance), missing));
        }

        if (property.IsIndexer && property.ContainingType.IsLabelledValues())
        {
            return new LookUp(TypeOf(reference), Expression(instance), reference.Arguments.Select(Label).ToEquatableArray());
        }

        var isDatePart = property.ContainingType.Name == "DateOnly" && property.ContainingType.IsInSystem();
        return property.IsAutomatic() || isDatePart
            ? Member(Expression(instance), property, property.Type, reference.Syntax)
            : Call(reference, property.GetMethod, instance, reference.Arguments);
    }

    private Label Label(IArgumentOperation argument, int position)
    {
        var type = argument.Parameter!.Type;
        var members = type.GetMembers().OfType<IFieldSymbol>().Where(member => member.ConstantValue is int).ToArray();
        return type.TypeKind == TypeKind.Enum && members.Length > 0 && argument.Parameter.Ordinal == position
            ? new(
                Expression(argument.Value),
                (int)members[0].ConstantValue!,
                new([.. members.Select(m => $"{type.FullName()}.{MemberName(m)}")]))
            : throw new UnsupportedException("a look-up by something other than choice labels in their order", argument.Syntax);
    }

    private Sequence FromEnd(IImplicitIndexerReferenceOperation element, IUnaryOperation back)
    {
        var array = Subject(element.Instance, out var take);
        var index = new Operation(TermType.Int, Op.Subtract, [new Length(array), Expression(back.Operand)]);
        return array.Type.Kind == TermKind.Array
            ? InOrder(take, new Element(TypeOf(element), array, index))
            : throw Unsupported(element);
    }

    private Construct Creation(IOperation creation) => creation switch
    {
        ITupleOperation tuple => new(
            TypeOf(tuple),
            null,
            new(
                [
                    .. tuple.Elements.Select(
                        (element, i) => new Initializer("Item" + CSharpText.Literal(i + 1), Expression(element))),
                ])),
        IWithOperation copy => new(TypeOf(copy), Expression(copy.Operand), Initializers(copy.Initializer).ToEquatableArray()),
        IObjectCreationOperation { Type.IsValueType: true, Constructor: { } constructor } made
            when StoresItsArguments(constructor) => new(
            TypeOf(made),
            null,
            made.Arguments.Select(argument => new Initializer(MemberName(argument.Parameter!), Expression(argument.Value)))
                .Concat(Initializers(made.Initializer)).ToEquatableArray()),
        ICollectionExpressionOperation list => List(list, list.Elements),
        IArrayCreationOperation { Initializer: { } listed } list => List(list, listed.ElementValues),
        _ => throw Unsupported(creation),
    };

    private static bool StoresItsArguments(IMethodSymbol constructor) =>
        constructor is { IsImplicitlyDeclared: true, Parameters: [] }
        || (Symbols.IsPrimary(constructor) && Symbols.PositionalProperties(constructor.ContainingType) is not null);

    private Construct List(IOperation list, IEnumerable<IOperation> elements)
    {
        var items = elements.Select((element, i) => new Initializer(CSharpText.Literal(i), Expression(element))).ToList();
        return new(TypeOf(list), null, new([new("Length", Whole(items.Count)), .. items]));
    }

    private IEnumerable<Initializer> Initializers(IObjectOrCollectionInitializerOperation? initializer) =>
        (initializer?.Initializers ?? []).Select(item =>
            item is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Member: var member } } assignment
            && (member is IFieldSymbol || ((IPropertySymbol)member).IsAutomatic())
                ? new Initializer(MemberName(member), Expression(assignment.Value))
                : throw Unsupported(item));

    private Term Deconstruct(IOperation target, Term value, ITypeSymbol? type)
    {
        if ((target is IDeclarationExpressionOperation declaration
            ? declaration.Expression
            : target) is not ITupleOperation targets)
        {
            return AssignWidened(Place(target), value, target);
        }

        var whole = Temporary(value.Type);
        var parts = Parts(whole, type, target);
        return InOrder(
            [
                new Assign(whole, value),
                .. targets.Elements.Select((part, i) => Deconstruct(part, parts[i].Term, parts[i].Type)),
                whole,
            ]);
    }
}
