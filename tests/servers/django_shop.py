"""A Django REST framework server on a free loopback port, whose URL it prints.

Its argument is a file for SQLite, and its input the JSON of the authors and books.
"""

import json
import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    USE_TZ=True,
    TIME_ZONE="UTC",
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    REST_FRAMEWORK={
        "UNAUTHENTICATED_USER": None,
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_FILTER_BACKENDS": [
            "django_filters.rest_framework.DjangoFilterBackend",
            "rest_framework.filters.OrderingFilter",
        ],
    },
)
django.setup()

# These read the settings as they are imported.
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from rest_framework import pagination, routers, serializers, viewsets


class Author(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        app_label = "shop"


class Book(models.Model):
    title = models.CharField(max_length=50)
    genre = models.CharField(max_length=20)
    year = models.IntegerField(null=True)
    available = models.BooleanField(null=True)
    published = models.DateTimeField(null=True)
    series = models.CharField(max_length=50, null=True)
    rating = models.FloatField(null=True)
    author = models.ForeignKey(Author, models.CASCADE, null=True)

    class Meta:
        app_label = "shop"


class Offsets(pagination.LimitOffsetPagination):
    default_limit, max_limit = 25, 50


class Pages(pagination.PageNumberPagination):
    page_size, page_size_query_param, max_page_size = 25, "page_size", 50


class FixedPages(pagination.PageNumberPagination):
    page_size = 25


class Cursors(pagination.CursorPagination):
    page_size = 25


def lookups(field):
    if field.is_relation:
        return ["exact", "in", "isnull"]
    for_texts = ["contains", "startswith"] if isinstance(field, models.CharField) else []
    return ["exact", "in", "isnull", "gt", "gte", "lt", "lte", *for_texts]


def view(model, paging, base=serializers.ModelSerializer):
    meta = type("Meta", (), {"model": model, "fields": "__all__"})
    members = {
        "queryset": model.objects.all(),
        "serializer_class": type("Serializer", (base,), {"Meta": meta}),
        "pagination_class": paging,
        "filterset_fields": {field.name: lookups(field) for field in model._meta.fields},
        "ordering": ["id"],
    }
    return type("View", (viewsets.ModelViewSet,), members)


router = routers.SimpleRouter()
router.register("authors", view(Author, Offsets), "author")
router.register("books", view(Book, Offsets), "plain")
router.register("paged", view(Book, Pages), "paged")
router.register("fixed", view(Book, FixedPages), "fixed")
router.register("cursor", view(Book, Cursors), "cursor")
router.register("linked", view(Book, Offsets, serializers.HyperlinkedModelSerializer), "book")
urlpatterns = router.urls

with connection.schema_editor() as editor:
    editor.create_model(Author)
    editor.create_model(Book)
rows = json.load(sys.stdin.buffer)
Author.objects.bulk_create(Author(**row) for row in rows["authors"])
Book.objects.bulk_create(Book(**row) for row in rows["books"])


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads, request_queue_size = True, 64


class Quiet(WSGIRequestHandler):
    def log_message(self, *args):
        pass


with make_server("127.0.0.1", 0, get_wsgi_application(), Server, Quiet) as server:
    print(f"http://127.0.0.1:{server.server_port}", flush=True)
    server.serve_forever()
