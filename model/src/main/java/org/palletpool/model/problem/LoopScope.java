package org.palletpool.model.problem;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.model.internal.NearestName;
import org.palletpool.model.internal.syntax.SourceText;
import org.palletpool.model.internal.syntax.Syntax.Index;
import org.palletpool.model.internal.syntax.Syntax.Reference;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** The indexes of the loops that a rule text is in, and so the client or the type that each reference means. */
final class LoopScope {
    /** A client by its number among the clients themselves, a type by its number, or an account, which has both. */
    record Member(int client, int type) {
        static final int ANY = -1;
    }

    private final SourceText source;
    private final Pool pool;
    private final PalletTypes types;
    private final Pool clients;
    private final Map<String, Member> indexes = new HashMap<>();
    private final Map<String, List<Member>> classes = new HashMap<>();

    LoopScope(SourceText source, Pool pool) {
        this.source = source;
        this.pool = pool;
        types = pool.types();
        clients = types.merged();
    }

    boolean isInLoop() {
        return !indexes.isEmpty();
    }

    /** Runs the body with the index at each of its members. */
    void forEach(Index index, Runnable body) {
        if (indexes.containsKey(index.name())) {
            throw source.error(index.at(), "the index '" + index.name() + "' is in use; choose another");
        }
        for (Member member : membersOf(index)) {
            indexes.put(index.name(), member);
            body.run();
        }
        indexes.remove(index.name());
    }

    private List<Member> membersOf(Index index) {
        String className = index.className();
        if (index.isOverTypes()) {
            requireTypes(index.at());
            return IntStream.range(0, types.layers())
                    .mapToObj(type -> new Member(Member.ANY, type))
                    .toList();
        }
        if (className == null) {
            return index.listed().isEmpty()
                    ? clientsWhere(client -> true)
                    : index.listed().stream().map(this::member).distinct().toList();
        }
        List<Member> members = classes.computeIfAbsent(
                composed(className), name -> clientsWhere(client -> name.equals(client.className())));
        if (members.isEmpty()) {
            List<String> known = clients.clients().stream()
                    .map(Client::className)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            throw source.error(
                    index.at(), "no client is in class '" + className + "'" + NearestName.hint(className, known));
        }
        return members;
    }

    private List<Member> clientsWhere(Predicate<Client> test) {
        return IntStream.range(0, clients.size())
                .filter(client -> test.test(clients.client(client)))
                .mapToObj(client -> new Member(client, Member.ANY))
                .toList();
    }

    private void requireTypes(int at) {
        if (!pool.hasTypes()) {
            throw source.error(at, "the pool has no types");
        }
    }

    /** What a reference means where a client or a type may stand. A client comes first. */
    Member member(Reference reference) {
        Member ofIndex = reference.isQuoted() ? null : indexes.get(reference.text());
        if (ofIndex != null) {
            return ofIndex;
        }
        for (String text : List.of(reference.text(), composed(reference.text()))) {
            if (clients.contains(text)) {
                return new Member(clients.indexOf(text), Member.ANY);
            } else if (pool.contains(text)) {
                return new Member(types.clientOf(pool.indexOf(text)), types.typeOf(pool.indexOf(text)));
            } else if (types.names().contains(text)) {
                return new Member(Member.ANY, types.names().indexOf(text));
            }
        }
        List<String> known = Stream.concat(
                        types.names().stream(), clients.clients().stream().map(Client::id))
                .toList();
        throw source.error(
                reference.at(),
                "the pool has no client " + (pool.hasTypes() ? "or type '" : "'") + reference.text() + "'"
                        + NearestName.hint(reference.text(), known));
    }

    Member client(Reference reference) {
        Member member = member(reference);
        if (member.client == Member.ANY) {
            throw source.error(reference.at(), "expected a client, but '" + reference.text() + "' is a type");
        }
        return member;
    }

    int type(Reference reference) {
        requireTypes(reference.at());
        Member ofIndex = reference.isQuoted() ? null : indexes.get(reference.text());
        int type = ofIndex != null ? ofIndex.type : types.names().indexOf(composed(reference.text()));
        if (type == Member.ANY) {
            throw source.error(
                    reference.at(),
                    "the pool has no type '" + reference.text() + "'"
                            + NearestName.hint(reference.text(), types.names()));
        }
        return type;
    }

    /** A type that shares its name with a client is meant if the other side is a type. */
    boolean areSame(Reference left, Reference right) {
        Member one = member(left);
        return one.client == Member.ANY ? one.type == type(right) : one.equals(member(right));
    }

    /** What these add to a name, such as "[A,B]". */
    String suffix(Stream<Reference> references) {
        StringJoiner names = new StringJoiner(",", "[", "]").setEmptyValue("");
        references.map(this::member).forEach(member -> names.add(nameOf(member)));
        return names.toString();
    }

    private String nameOf(Member member) {
        if (member.client == Member.ANY) {
            return types.names().get(member.type);
        }
        return (member.type == Member.ANY
                        ? clients.client(member.client)
                        : pool.client(types.account(member.client, member.type)))
                .id();
    }

    /** As the readers of pools keep ids. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
