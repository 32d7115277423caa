using OgGen.Json;

namespace OgGen.Data.Tests.Groups;

public sealed class TypedGroupTests
{
    [Theory]
    [InlineData("""{ "rent": 5, "age": 40, "savings": 7 }""", "1,1,1,1,adult,40,5,7\n")]
    [InlineData(
        """{ "people": [{ "role": "adult", "age": 40, "savings": 7 }, { "role": "child", "age": 4, "person_id": "di" }] }""",
        "1,1,1,1,adult,40,0,7\n1,1,1,di,child,4,0,7\n")]
    [InlineData(
        """
        { "rent": 5, "families": [
          { "savings": 7,
            "people": [{ "role": "adult", "age": 40, "tax_unit_id": "a" }, { "role": 2, "age": 4, "tax_unit_id": "b" }] },
          { "role": "adult", "age": 70, "tax_unit_id": "b" }] }
        """,
        "1,1,a,1,adult,40,5,7\n1,1,b,2,child,4,5,7\n1,2,b,3,adult,70,5,0\n")]
    public void A_household_is_typed_as_nested_or_as_flat_as_it_needs(string json, string rows) => Assert.Equal(
        "household_id,family_id,tax_unit_id,person_id,role,age,rent,savings\n" + rows,
        Read(json).Sets[^1].ToKeyedTable(People.Columns.Age, Households.Columns.Rent, Families.Columns.Savings).ToCsv());

    [Theory]
    [InlineData("""{ "peple": [] }""", "home.json:1:3: A household has no \"peple\". Did you mean \"people\"?")]
    [InlineData("""{ "people": {} }""", "\"people\" must be a list")]
    [InlineData("""{ "people": [3] }""", "A person must be an object")]
    [InlineData("""{ "people": [{}] }""", "home.json:1:14: Each person needs \"age\".")]
    [InlineData("""{ "people": [{ "age": 1 }, { "age": 2 }] }""", "Each person needs a \"role\": adult, child.")]
    [InlineData("""{ "age": 1, "people": [] }""", "\"age\" belongs to a member. Move it into \"people\".")]
    [InlineData("""{ "age": 1.5 }""", "age is 1.5. It must be a whole number.")]
    [InlineData("""{ "age": 1, "tax": 5 }""", "tax is worked out by the model.")]
    [InlineData("""{ "rent": 1, "people": [{ "age": 1, "rent": 2 }] }""", "The household already has another rent.")]
    [InlineData("""{ "families": [{}, {}], "people": [{ "age": 1 }] }""", "There are several families.")]
    [InlineData(
        """{ "families": [{ "family_id": 1 }], "people": [{ "age": 1, "family_id": 2 }] }""", "No family has the key \"2\".")]
    [InlineData("""{ "people": [{ "person_id": 1 }, { "person_id": "1" }] }""", "Another person has the key \"1\".")]
    public void A_mistake_is_refused_at_its_place(string json, string problem) =>
        Assert.Contains(problem, Assert.Throws<InputException>(() => Read(json)).Message, StringComparison.Ordinal);

    private static EntitySet Read(string json) => Households.Entities.ReadGroup(JsonFile.Parse(json, "home.json").Root);
}
